import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useApiQuery } from '../api/hooks.ts';
import { useCan } from '../sign-in/viewer.ts';
import { Line } from '../ui/Lines.tsx';
import { TextLink } from '../ui/text.tsx';
import {
  AccountAccessDocument,
  type AccountAccessQuery,
  type GrantSummaryFragment,
  type RequestSummaryFragment,
} from './access.generated.ts';
import { CancelRequestButton, EndGrantButton, RenewButton } from './buttons.tsx';
import { GrantChip, isSettling, RequestChip, requestPath, standingOf } from './states.tsx';
import { termAsked, termGranted } from './terms.ts';

/** An account's open grants and pending requests. */
export function useAccountAccess(accountId: string): UseQueryResult<AccountAccessQuery> {
  return useApiQuery(
    AccountAccessDocument,
    { accountId },
    { pollWhile: ({ grants }) => grants.items.some(isSettling) },
  );
}

/** Leads to the request's page, for whoever has the console. */
export function RequestLink({ id, children }: { id?: string | null; children: string }): ReactNode {
  const can = useCan();
  return id && can('access:read') ? <TextLink to={requestPath(id)}>{children}</TextLink> : children;
}

export function GrantLine({
  grant,
  renewable,
}: {
  grant: GrantSummaryFragment;
  renewable: boolean;
}): ReactNode {
  const end = (
    <>
      <GrantChip grant={grant} />
      {renewable && <RenewButton grant={grant} />}
      <EndGrantButton grant={grant} />
    </>
  );
  return (
    <Line detail={termGranted(grant)} end={end}>
      <RequestLink id={grant.requestId}>{grant.entitlement.name}</RequestLink>
    </Line>
  );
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
