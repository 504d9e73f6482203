import type { ReactNode } from 'react';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { checkedIds, ChecklistInput } from '../../platform/forms/ChecklistInput.tsx';
import {
  DayInput,
  NoteInput,
  TextInput,
  verbatim,
  type Choice,
} from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Columns } from '../../platform/ui/Page.tsx';
import { messages as roleMessages } from '../roles/messages.ts';
import { messages } from './messages.ts';

interface Props {
  /** The viewer's own roles. With several, none is checked at first (Art. 4). */
  roles: Choice[];
  onClose: () => void;
}

export function NameSubstituteDialog({ roles, onClose }: Props): ReactNode {
  const only = roles.length === 1 ? roles[0] : undefined;
  return (
    <ActionDialog
      title={t(messages.name)}
      subject={only?.label}
      action="nameSubstitute"
      defaults={{ login: '', roleIds: only?.id ?? '', firstDay: '', lastDay: '', note: '' }}
      variables={(values) => ({ ...values, roleIds: checkedIds(values.roleIds) })}
      consequences={[t(messages.actsAsSelf), t(messages.needsCode), t(messages.keepsRole)]}
      submitLabel={t(messages.name)}
      doneMessage={t(messages.named)}
      onClose={onClose}
    >
      <TextInput
        required
        autoFocus
        name="login"
        label={t(messages.login)}
        help={t(messages.loginHelp)}
        slotProps={verbatim}
      />
      {!only && (
        <ChecklistInput required name="roleIds" label={t(roleMessages.roles)} choices={roles} />
      )}
      <Columns min={180}>
        <DayInput required name="firstDay" label={t(messages.firstDay)} />
        <DayInput required name="lastDay" label={t(common.lastDay)} help={t(messages.longest)} />
      </Columns>
      <NoteInput />
    </ActionDialog>
  );
}
