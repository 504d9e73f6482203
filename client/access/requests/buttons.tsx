import type { ReactNode } from 'react';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { subjectOf } from '../grants/grant.ts';
import type { GrantSummaryFragment } from '../grants/grants.generated.ts';
import { messages as grantMessages } from '../grants/messages.ts';
import { AskDialog } from './AskDialog.tsx';
import { messages } from './messages.ts';
import type { RequestSummaryFragment } from './requests.generated.ts';

export function RenewButton({ grant }: { grant: GrantSummaryFragment }): ReactNode {
  if (grant.state !== 'ACTIVE' || !grant.endsAt) return null;
  const action = t(messages.ask.renew);
  return (
    <DialogButton
      size="small"
      aria-label={t(grantMessages.on, { action, what: subjectOf(grant) })}
      dialog={(close) => (
        <AskDialog account={grant.person} renewing={grant.entitlement} onClose={close} />
      )}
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
      action="cancelAccessRequest"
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
      aria-label={t(grantMessages.on, { action, what: subjectOf(request) })}
      dialog={dialog}
    >
      {action}
    </DialogButton>
  );
}
