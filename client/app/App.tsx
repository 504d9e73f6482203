import { QueryClientProvider } from '@tanstack/react-query';
import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { createBrowserRouter, Navigate, RouterProvider } from 'react-router';
import { RequireViewer } from '../credentials/sign-in/RequireViewer.tsx';
import { queryClient } from '../platform/api/query-client.ts';
import { PortalFeaturesContext } from '../platform/slots/portal-feature.ts';
import { Appearance } from '../platform/theme/Appearance.tsx';
import { Announcements } from '../platform/ui/Announcements.tsx';
import { Spinner } from '../platform/ui/Loaded.tsx';
import { NotFoundPage } from '../platform/ui/NotFoundPage.tsx';
import { useShortcuts } from '../platform/ui/shortcuts.ts';
import { useViewer } from '../platform/viewer/viewer.ts';
import { loadConsole } from './console-loader.ts';
import { CrashPage } from './portal/CrashPage.tsx';
import { portalFeatures } from './portal/features.ts';
import { MyAccountPage } from './portal/MyAccountPage.tsx';
import { PortalLayout } from './portal/PortalLayout.tsx';

/** Not `lazy`: once React has shown a Suspense fallback, it holds the content back for 300 ms. */
function Console(): ReactNode {
  const [Loaded, setLoaded] = useState<ComponentType>();
  useEffect(() => {
    loadConsole().then(
      (module) => setLoaded(() => module.default),
      // Thrown while rendering, it reaches `CrashPage`.
      (error: unknown) =>
        setLoaded(() => {
          throw error;
        }),
    );
  }, []);
  return Loaded ? <Loaded /> : <Spinner />;
}

function ConsoleForOperators(): ReactNode {
  const viewer = useViewer();
  if (viewer.mustEnrolSecondFactor) return <Navigate to="/segundo-fator" replace />;
  if (viewer.roles.length === 0) return <Navigate to="/conta" replace />;
  return <Console />;
}

const portalRoutes = [
  { path: '/conta', Component: MyAccountPage },
  ...portalFeatures.flatMap((feature) => feature.routes ?? []),
  { path: '/conta/*', Component: NotFoundPage },
];

const router = createBrowserRouter([
  {
    ErrorBoundary: CrashPage,
    children: [
      {
        Component: PortalLayout,
        children: [
          ...portalFeatures.flatMap((feature) => feature.publicRoutes ?? []),
          { Component: RequireViewer, children: portalRoutes },
        ],
      },
      { Component: RequireViewer, children: [{ path: '*', Component: ConsoleForOperators }] },
    ],
  },
]);

export function App(): ReactNode {
  useShortcuts();
  return (
    <Appearance>
      <QueryClientProvider client={queryClient}>
        <PortalFeaturesContext value={portalFeatures}>
          <RouterProvider router={router} />
        </PortalFeaturesContext>
        <Announcements />
      </QueryClientProvider>
    </Appearance>
  );
}
