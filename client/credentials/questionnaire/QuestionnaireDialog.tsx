import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import type { SecurityQuestion } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { SelectInput, TextInput, verbatim } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ConfirmPasswordInput } from '../passwords/ConfirmPasswordInput.tsx';
import { messages } from './messages.ts';

const SLOTS = [0, 1, 2];

interface Values {
  password: string;
  /** Not `answers`: a refusal of that argument belongs to no one input. */
  slots: { questionId: string; answer: string }[];
}

function Slot({ index, questions }: { index: number; questions: SecurityQuestion[] }): ReactNode {
  const others = useWatch<Values, 'slots'>({ name: 'slots' }).filter((_, at) => at !== index);
  const free = questions.filter(({ id }) => others.every(({ questionId }) => questionId !== id));
  const number = index + 1;
  return (
    <Stack spacing={1.5} sx={{ mb: 1.5, '&& .MuiSelect-select': { whiteSpace: 'normal' } }}>
      <SelectInput
        name={`slots.${index}.questionId`}
        label={t(messages.question, { number })}
        choices={free.map(({ id, text }) => ({ id, label: text }))}
        required
      />
      <TextInput
        name={`slots.${index}.answer`}
        label={t(messages.answer, { number })}
        required
        slotProps={verbatim}
      />
    </Stack>
  );
}

interface Props {
  questions: SecurityQuestion[];
  present: SecurityQuestion[];
  onClose: () => void;
}

export function QuestionnaireDialog({ questions, present, onClose }: Props): ReactNode {
  const slots = SLOTS.map((index) => ({ questionId: present[index]?.id ?? '', answer: '' }));
  return (
    <ActionDialog
      title={t(messages.title)}
      subject={t(messages.advice)}
      action="saveQuestionnaire"
      defaults={{ password: '', slots }}
      variables={(values: Values) => ({ password: values.password, answers: values.slots })}
      submitLabel={t(common.save)}
      doneMessage={t(messages.saved)}
      onClose={onClose}
    >
      {SLOTS.map((index) => (
        <Slot key={index} index={index} questions={questions} />
      ))}
      <ConfirmPasswordInput />
    </ActionDialog>
  );
}
