import type { ReactNode } from 'react';
import { Line } from '../../platform/ui/Lines.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { CancelRequestButton } from './buttons.tsx';
import type { RequestSummaryFragment } from './requests.generated.ts';
import { RequestChip, requestPath, standingOf } from './states.tsx';
import { termAsked } from './terms.ts';

/** Leads to the request's page, for whoever has the console. */
export function RequestLink({ id, children }: { id?: string | null; children: string }): ReactNode {
  const can = useCan();
  return id && can('access:read') ? <TextLink to={requestPath(id)}>{children}</TextLink> : children;
}

export function RequestLine({ request }: { request: RequestSummaryFragment }): ReactNode {
  const end = (
    <>
      <RequestChip state={request.state} />
      <CancelRequestButton request={request} />
    </>
  );
  return (
    <Line detail={[termAsked(request), standingOf(request)].filter(Boolean).join(' · ')} end={end}>
      <RequestLink id={request.id}>{request.entitlement.name}</RequestLink>
    </Line>
  );
}
