import type { ReactNode } from 'react';
import { useApiQuery } from '../api/hooks.ts';
import { DialogButton } from '../forms/ActionDialog.tsx';
import { t } from '../i18n/translate.ts';
import { useViewer } from '../sign-in/viewer.ts';
import { Lines } from '../ui/Lines.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Section } from '../ui/Page.tsx';
import { MyLatestRequestsDocument } from './access.generated.ts';
import { GrantLine, RequestLine, useAccountAccess } from './AccessLines.tsx';
import { AskDialog } from './AskDialog.tsx';
import { messages } from './messages.ts';

export function MyGrantsSection(): ReactNode {
  const viewer = useViewer();
  const ask = (
    <DialogButton
      variant="contained"
      dialog={(close) => <AskDialog account={viewer} onClose={close} />}
    >
      {t(messages.ask.action)}
    </DialogButton>
  );
  return (
    <Section title={t(messages.mine.grants)} actions={ask}>
      <Loaded query={useAccountAccess(viewer.id)}>
        {({ grants }) => (
          <Lines empty={t(messages.mine.noGrants)}>
            {grants.items.map((grant) => (
              <GrantLine key={grant.id} grant={grant} renewable />
            ))}
          </Lines>
        )}
      </Loaded>
    </Section>
  );
}

/** Every request that waits, then the latest outcomes. */
export function MyRequestsSection(): ReactNode {
  const pending = useAccountAccess(useViewer().id).data?.pending.items ?? [];
  const latest = useApiQuery(MyLatestRequestsDocument, {}).data?.accessRequests.items ?? [];
  const decided = latest.filter(
    ({ id, state }) => state !== 'PENDING' && !pending.some((each) => each.id === id),
  );
  const requests = [...pending, ...decided];
  if (requests.length === 0) return null;
  return (
    <Section title={t(messages.mine.requests)}>
      <Lines>
        {requests.map((request) => (
          <RequestLine key={request.id} request={request} />
        ))}
      </Lines>
    </Section>
  );
}
