import { loadConsole } from './app/console-loader.ts';
import { queryClient } from './platform/api/query-client.ts';
import { viewerQuery } from './platform/viewer/viewer.ts';

// This file is kept small, so that the server says who is signed in while the rest downloads.
void import('./app/start.tsx');

if (!/^\/(conta|entrar)(\/|$)/.test(location.pathname)) {
  queryClient.fetchQuery(viewerQuery).then(
    (viewer) => (viewer?.roles.length ? loadConsole() : null),
    // `RequireViewer` asks again, and shows the error.
    () => {},
  );
}
