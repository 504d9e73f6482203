import { QueryClientProvider } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense } from 'react';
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
import { CrashPage } from './portal/CrashPage.tsx';
import { portalFeatures } from './portal/features.ts';
import { MyAccountPage } from './portal/MyAccountPage.tsx';
import { PortalLayout } from './portal/PortalLayout.tsx';

// Only operators download react-admin.
const Console = lazy(() => import('./console/Console.tsx'));

function ConsoleForOperators(): ReactNode {
  const viewer = useViewer();
  if (viewer.mustEnrolSecondFactor) return <Navigate to="/segundo-fator" replace />;
  if (viewer.roles.length === 0) return <Navigate to="/conta" replace />;
  return (
    <Suspense fallback={<Spinner />}>
      <Console />
    </Suspense>
  );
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
