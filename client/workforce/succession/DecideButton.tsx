import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { RadioInput, TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { messages, stateNames } from './messages.ts';
import type { SuccessionSummaryFragment } from './succession.generated.ts';

export function DecideButton({
  id,
  former,
  account,
  groupNames,
  canDecide,
}: SuccessionSummaryFragment): ReactNode {
  if (!canDecide) return null;
  const pair = t(messages.pair, { present: nameAndLogin(account), former: nameAndLogin(former) });
  const leaves =
    groupNames.length > 0 ? ` ${t(messages.leaves, { groups: groupNames.join(', ') })}` : '';
  const choices = [
    { id: 'SAME', label: t(stateNames.SAME), detail: t(messages.sameEffect) },
    {
      id: 'DIFFERENT',
      label: t(stateNames.DIFFERENT),
      detail: t(messages.differentEffect) + leaves,
    },
  ];
  return (
    <DialogButton
      size="small"
      variant="outlined"
      aria-label={`${t(messages.decide)}: ${pair}`}
      dialog={(close) => (
        <ActionDialog
          title={t(messages.question)}
          subject={pair}
          action="decideSuccession"
          defaults={{ answer: '', note: '' }}
          variables={({ answer, note }) => ({ id, samePerson: answer === 'SAME', note })}
          submitLabel={t(messages.decide)}
          doneMessage={t(messages.done)}
          onClose={close}
        >
          <RadioInput name="answer" label={t(messages.present)} choices={choices} required />
          <TextInput name="note" label={t(messages.how)} required />
        </ActionDialog>
      )}
    >
      {t(messages.decide)}
    </DialogButton>
  );
}
