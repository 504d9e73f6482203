import type { AuthProvider } from 'react-admin';
import { queryClient } from '../../platform/api/query-client.ts';
import type { ConsoleResource } from '../../platform/slots/console-feature.ts';
import { viewerQuery } from '../../platform/viewer/viewer.ts';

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
      const listed =
        ['list', 'show'].includes(action) && resources.find(({ name }) => name === resource);
      const needed = listed ? listed.permission : `${resource}:${action}`;
      return viewer?.permissions.includes(needed) ?? false;
    },
  };
}
