import type { ReactNode } from 'react';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { checkedIds, ChecklistInput } from '../../platform/forms/ChecklistInput.tsx';
import { NoteInput, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import type { FindingSummaryFragment as Finding } from './drift.generated.ts';
import { changeNames, messages } from './messages.ts';

const { adopt, revert } = messages;
const TERMS_IN_DAYS = [1, 7, 30, 90, 365];

interface Props {
  findings: Finding[];
  onClose: () => void;
}

function wordsOf({ person, memberName, group, entitlement }: Finding) {
  const who = person ? nameAndLogin(person) : memberName;
  return { who, group: group.name, access: entitlement.name };
}

export function changeOf({ kind, group }: Finding): string {
  return t(changeNames[kind], { group: group.name });
}

/** A single finding starts checked. With several, all start unchecked. */
function chosenAtFirst([first, second]: Finding[]): string {
  return first && !second ? first.id : '';
}

function chosen(findings: Finding[], ids: string): Finding[] {
  const checked = new Set(checkedIds(ids));
  return findings.filter(({ id }) => checked.has(id));
}

function FindingsInput({ findings }: Pick<Props, 'findings'>): ReactNode {
  const choices = findings.map((each) => ({
    id: each.id,
    label: wordsOf(each).who,
    detail: changeOf(each),
  }));
  return <ChecklistInput name="ids" label={t(messages.which)} choices={choices} required />;
}

function adoptionOf(finding: Finding): string {
  const { kind, person, privileged, endorsedBy } = finding;
  const words = wordsOf(finding);
  if (kind === 'REMOVED') return t(adopt.REMOVED, words);
  if (privileged && !endorsedBy) return t(adopt.needsTwo, words);
  return t(person ? adopt.ADDED : adopt.addedNonAccount, words);
}

function AdoptDialog({ findings, onClose }: Props): ReactNode {
  const terms = TERMS_IN_DAYS.map((count) => ({
    id: `${count * 24}`,
    label: t(adopt.days, { count }),
  }));
  return (
    <ActionDialog
      title={t(adopt.action)}
      action="adoptDrift"
      defaults={{ ids: chosenAtFirst(findings), note: '', hours: 'usual' }}
      variables={({ ids, note, hours }) => ({
        ids: checkedIds(ids),
        note,
        hours: Number(hours) || null,
      })}
      consequences={({ ids }) => chosen(findings, ids).map(adoptionOf)}
      submitLabel={t(adopt.action)}
      doneMessage={t(adopt.done)}
      onClose={onClose}
    >
      {findings.length > 1 && <FindingsInput findings={findings} />}
      <TextInput name="note" label={t(adopt.reason)} required />
      {findings.some(({ kind, person }) => kind === 'ADDED' && person) && (
        <SelectInput
          name="hours"
          label={t(adopt.term)}
          help={t(adopt.termHelp)}
          choices={[{ id: 'usual', label: t(adopt.usualTerm) }, ...terms]}
          required
        />
      )}
    </ActionDialog>
  );
}

function RevertDialog({ findings, onClose }: Props): ReactNode {
  return (
    <ActionDialog
      title={t(revert.action)}
      action="revertDrift"
      defaults={{ ids: chosenAtFirst(findings), note: '' }}
      variables={({ ids, note }) => ({ ids: checkedIds(ids), note })}
      consequences={({ ids }) =>
        chosen(findings, ids).map((each) => t(revert[each.kind], wordsOf(each)))
      }
      submitLabel={t(revert.action)}
      doneMessage={t(revert.done)}
      onClose={onClose}
    >
      {findings.length > 1 && <FindingsInput findings={findings} />}
      <NoteInput />
    </ActionDialog>
  );
}

/** For one finding, or with `several` for a choice among them. */
export function ResolveButtons(props: { findings: Finding[]; several?: boolean }): ReactNode {
  const { findings, several } = props;
  const ways = [
    { words: adopt, Dialog: AdoptDialog, possible: findings.filter((each) => each.canAdopt) },
    { words: revert, Dialog: RevertDialog, possible: findings.filter((each) => each.canRevert) },
  ];
  return ways
    .filter(({ possible }) => possible.length > (several ? 1 : 0))
    .map(({ words, Dialog, possible }) => (
      <DialogButton
        key={words.action.en}
        variant="outlined"
        size={several ? 'medium' : 'small'}
        dialog={(close) => <Dialog findings={possible} onClose={close} />}
      >
        {t(several ? words.several : words.action)}
      </DialogButton>
    ));
}
