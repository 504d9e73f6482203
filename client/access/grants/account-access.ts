import type { UseQueryResult } from '@tanstack/react-query';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { isSettling } from './grant.ts';
import { AccountAccessDocument, type AccountAccessQuery } from './grants.generated.ts';

/** An account's open grants and pending requests. */
export function useAccountAccess(accountId: string): UseQueryResult<AccountAccessQuery> {
  return useApiQuery(
    AccountAccessDocument,
    { accountId },
    { pollWhile: ({ grants }) => grants.items.some(isSettling) },
  );
}
