import { queryOptions } from '@tanstack/react-query';
import { createContext, useContext } from 'react';
import { VIEWER_KEY } from '../api/query-client.ts';
import { request } from '../api/request.ts';
import { ViewerDocument, type ViewerQuery } from './viewer.generated.ts';

export type Viewer = NonNullable<ViewerQuery['viewer']>;

/** A `resource:verb` from the server's permission table. */
export type Permission = `${string}:${string}`;

export const viewerQuery = queryOptions({
  queryKey: VIEWER_KEY,
  queryFn: async () => (await request(ViewerDocument, {})).viewer ?? null,
  staleTime: 30_000,
});

export const ViewerContext = createContext<Viewer | null>(null);

/** Who is signed in. For pages under `RequireViewer`. */
export function useViewer(): Viewer {
  const viewer = useContext(ViewerContext);
  if (!viewer) throw new Error('useViewer was called outside RequireViewer.');
  return viewer;
}

/** Mirrors the server, to hide what it would refuse. */
export function useCan(): (permission: Permission) => boolean {
  const { permissions } = useViewer();
  return (permission) => permissions.includes(permission);
}

/** Kept in the history entry rather than the URL, so that no link can choose where sign-in leads. */
export interface SignInState {
  returnTo: string;
  expired: boolean;
}
