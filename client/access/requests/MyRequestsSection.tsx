import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Lines } from '../../platform/ui/Lines.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { useAccountAccess } from '../grants/account-access.ts';
import { messages } from './messages.ts';
import { RequestLine } from './RequestLine.tsx';
import { MyLatestRequestsDocument } from './requests.generated.ts';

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
    <Section title={t(messages.mine)}>
      <Lines>
        {requests.map((request) => (
          <RequestLine key={request.id} request={request} />
        ))}
      </Lines>
    </Section>
  );
}
