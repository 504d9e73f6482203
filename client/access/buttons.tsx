import type { ReactNode } from 'react';
import { nameAndLogin } from '../accounts/naming.ts';
import { ActionDialog, DialogButton } from '../forms/ActionDialog.tsx';
import { TextInput } from '../forms/fields.tsx';
import { t } from '../i18n/translate.ts';
import { useViewer } from '../sign-in/viewer.ts';
import {
  CancelAccessRequestDocument,
  EndGrantDocument,
  type GrantSummaryFragment,
  type RequestSummaryFragment,
} from './access.generated.ts';
import { AskDialog } from './AskDialog.tsx';
import { messages } from './messages.ts';

export function subjectOf({
  person,
  entitlement,
}: GrantSummaryFragment | RequestSummaryFragment): string {
  return `${entitlement.name} · ${nameAndLogin(person)}`;
}

export function RenewButton({ grant }: { grant: GrantSummaryFragment }): ReactNode {
  if (grant.state !== 'ACTIVE' || !grant.endsAt) return null;
  const action = t(messages.ask.renew);
  return (
    <DialogButton
      size="small"
      aria-label={t(messages.on, { action, what: subjectOf(grant) })}
      dialog={(close) => (
        <AskDialog account={grant.person} renewing={grant.entitlement} onClose={close} />
      )}
    >
      {action}
    </DialogButton>
  );
}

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
      mutation={EndGrantDocument}
      defaults={{ note: '' }}
      variables={({ note }) => ({ id: grant.id, note })}
      consequences={[t(words.removes), t(own ? words.again : words.mailed)]}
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

export function CancelRequestButton({ request }: { request: RequestSummaryFragment }): ReactNode {
  if (!request.canCancel) return null;
  const words = messages.cancel;
  const action = t(words.action);
  const dialog = (close: () => void): ReactNode => (
    <ActionDialog
      title={action}
      subject={subjectOf(request)}
      mutation={CancelAccessRequestDocument}
      defaults={{}}
      variables={() => ({ id: request.id })}
      consequences={[t(words.effect)]}
      submitLabel={t(words.confirm)}
      doneMessage={t(words.done)}
      onClose={close}
    />
  );
  return (
    <DialogButton
      size="small"
      aria-label={t(messages.on, { action, what: subjectOf(request) })}
      dialog={dialog}
    >
      {action}
    </DialogButton>
  );
}
