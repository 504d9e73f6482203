import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useEffect, useState } from 'react';
import { Navigate, Outlet, useLocation } from 'react-router';
import { queryClient, VIEWER_KEY } from '../../platform/api/query-client.ts';
import { LoadFailure, Spinner } from '../../platform/ui/Loaded.tsx';
import { type SignInState, ViewerContext, viewerQuery } from '../../platform/viewer/viewer.ts';
import { FORCED_CHANGE_PATH } from '../passwords/paths.ts';

/** Whoever signs in next must not see what the last person had loaded. */
function forgetLoadedData(): void {
  queryClient.removeQueries({ predicate: ({ queryKey }) => queryKey[0] !== VIEWER_KEY[0] });
}

export function RequireViewer(): ReactNode {
  const { data: viewer, error, refetch } = useQuery(viewerQuery);
  const { pathname, search } = useLocation();
  const [wasSignedIn, setWasSignedIn] = useState(false);
  if (viewer && !wasSignedIn) setWasSignedIn(true);
  useEffect(() => {
    if (viewer === null && wasSignedIn) forgetLoadedData();
  }, [viewer, wasSignedIn]);

  if (viewer === undefined) {
    return error ? <LoadFailure error={error} retry={refetch} /> : <Spinner />;
  }
  if (viewer === null) {
    const state: SignInState = { returnTo: pathname + search, expired: wasSignedIn };
    return <Navigate to="/entrar" state={state} replace />;
  }
  if (viewer.mustChangePassword && pathname !== FORCED_CHANGE_PATH) {
    const state: SignInState = { returnTo: pathname + search, expired: false };
    return <Navigate to={FORCED_CHANGE_PATH} state={state} replace />;
  }
  return (
    <ViewerContext value={viewer}>
      <Outlet />
    </ViewerContext>
  );
}
