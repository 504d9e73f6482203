import { MutationCache, QueryCache, QueryClient } from '@tanstack/react-query';
import { ApiError } from './request.ts';

export const VIEWER_KEY = ['viewer'];

const LOGIN_REFUSALS = ['UNAUTHENTICATED', 'PASSWORD_CHANGE_REQUIRED'];

/** Asks again who is signed in, so that `RequireViewer` leads to sign-in or to the forced change. */
function noticeEndedLogin(error: Error): void {
  if (error instanceof ApiError && LOGIN_REFUSALS.includes(error.code)) {
    void queryClient.invalidateQueries({ queryKey: VIEWER_KEY }, { cancelRefetch: false });
  }
}

export const queryClient: QueryClient = new QueryClient({
  queryCache: new QueryCache({
    onError: (error, query) => {
      if (query.queryKey[0] !== VIEWER_KEY[0]) noticeEndedLogin(error);
    },
  }),
  mutationCache: new MutationCache({
    onError: noticeEndedLogin,
    // Any change may show on any page, and reading the open page again is cheap.
    onSuccess() {
      // Forget closed pages too, so that none reopens with what was true before the change.
      queryClient.removeQueries({
        fetchStatus: 'idle',
        predicate: (query) => query.getObserversCount() === 0,
      });
      void queryClient.invalidateQueries();
    },
  }),
  defaultOptions: {
    queries: { retry: false, networkMode: 'always', refetchOnReconnect: true },
    // A mutation is never queued for later, and its passwords and codes are not kept.
    mutations: { networkMode: 'always', gcTime: 0 },
  },
});
