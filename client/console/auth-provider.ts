import type { AuthProvider } from 'react-admin';
import { queryClient } from '../api/query-client.ts';
import { viewerQuery } from '../sign-in/viewer.ts';
import type { ConsoleResource } from './feature.ts';

/** Signing in and out happen outside react-admin, because "Minha conta" shares them. */
const leftToRequireViewer = (): Promise<void> => Promise.resolve();

export function createAuthProvider(resources: ConsoleResource[]): AuthProvider {
  return {
    login: leftToRequireViewer,
    logout: leftToRequireViewer,
    checkAuth: leftToRequireViewer,
    checkError: leftToRequireViewer,
    async canAccess({ resource, action }) {
      const viewer = await queryClient.ensureQueryData(viewerQuery);
      const listed = action === 'list' && resources.find(({ name }) => name === resource);
      const needed = listed ? listed.permission : `${resource}:${action}`;
      return viewer?.permissions.includes(needed) ?? false;
    },
  };
}
