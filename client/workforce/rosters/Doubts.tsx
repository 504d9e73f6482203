import type { ReactNode } from 'react';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { ActionForm, type ActionFormProps } from '../../platform/forms/ActionForm.tsx';
import { RadioInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { titleOf } from '../contracts/contract.ts';
import { readingMessages } from './reading-messages.ts';
import type { RosterDetailsFragment } from './rosters.generated.ts';

const words = readingMessages;

interface Props {
  roster: RosterDetailsFragment;
}
type Doubt = Props['roster']['layout']['doubts'][number];

export function unanswered({ layout }: RosterDetailsFragment): Doubt[] {
  return layout.doubts.filter(({ answer }) => answer == null);
}

function Question({ doubt: { id, line, question, options } }: { doubt: Doubt }): ReactNode {
  return (
    <RadioInput
      required
      name={`doubt-${id}`}
      label={t(words.question, { line, question })}
      choices={options.map(({ value, label }) => ({ id: value, label }))}
    />
  );
}

/** What a form that answers these doubts holds and sends. */
function answering(
  { id, fingerprint }: RosterDetailsFragment,
  doubts: Doubt[],
): Pick<
  ActionFormProps<Record<string, string>, 'answerRoster'>,
  'action' | 'defaults' | 'variables' | 'submitLabel'
> {
  return {
    action: 'answerRoster',
    defaults: Object.fromEntries(doubts.map((doubt) => [`doubt-${doubt.id}`, doubt.answer ?? ''])),
    variables: (values) => ({
      id,
      fingerprint,
      answers: doubts.map((doubt) => ({
        doubt: doubt.id,
        value: values[`doubt-${doubt.id}`] ?? '',
      })),
    }),
    submitLabel: t(words.answer),
  };
}

export function OpenDoubts({ roster }: Props): ReactNode {
  const open = unanswered(roster);
  // The other questions are about a sheet that may not be the one.
  const asked = open[0]?.id === 'sheet' ? open.slice(0, 1) : open;
  return (
    <Section title={t(words.waiting)}>
      <Hint>{t(words.why)}</Hint>
      <ActionForm key={roster.fingerprint} {...answering(roster, asked)}>
        {asked.map((doubt) => (
          <Question key={doubt.id} doubt={doubt} />
        ))}
      </ActionForm>
    </Section>
  );
}

export function AnsweredDoubts({ roster }: Props): ReactNode {
  const answered = roster.layout.doubts.filter(({ answer }) => answer != null);
  return answered.map((doubt) => (
    <Row spread key={doubt.id}>
      <div>
        <Hint>{t(words.question, { line: doubt.line, question: doubt.question })}</Hint>
        {t(doubt.remembered ? words.remembered : words.answered)}{' '}
        <b>{doubt.options.find(({ value }) => value === doubt.answer)?.label}</b>
      </div>
      <DialogButton
        dialog={(close) => (
          <ActionDialog
            title={t(words.change)}
            subject={titleOf(roster.contract)}
            {...answering(roster, [doubt])}
            onClose={close}
          >
            <Question doubt={doubt} />
          </ActionDialog>
        )}
      >
        {t(words.change)}
      </DialogButton>
    </Row>
  ));
}
