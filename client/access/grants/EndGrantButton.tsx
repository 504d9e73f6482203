import type { ReactNode } from 'react';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { subjectOf } from './grant.ts';
import type { GrantSummaryFragment } from './grants.generated.ts';
import { messages } from './messages.ts';

/** The holder gives a grant up. Anyone else revokes it, and says why. */
export function EndGrantButton({ grant }: { grant: GrantSummaryFragment }): ReactNode {
  const own = useViewer().id === grant.person.id;
  if (!grant.canEnd) return null;
  const words = messages.end;
  const action = t(own ? words.giveUp : words.revoke);
  const dialog = (close: () => void): ReactNode => (
    <ActionDialog
      danger
      title={action}
      subject={subjectOf(grant)}
      action="endGrant"
      defaults={{ note: '' }}
      variables={({ note }) => ({ id: grant.id, note })}
      consequences={[t(words.removes), t(words.renewals), t(own ? words.again : words.mailed)]}
      submitLabel={action}
      doneMessage={t(words.done)}
      onClose={close}
    >
      {!own && <TextInput name="note" label={t(messages.reason)} required />}
    </ActionDialog>
  );
  return (
    <DialogButton
      size="small"
      color="error"
      aria-label={t(messages.on, { action, what: subjectOf(grant) })}
      dialog={dialog}
    >
      {action}
    </DialogButton>
  );
}
