import { QueryClientProvider } from '@tanstack/react-query';
import { lazy, type ReactNode, Suspense } from 'react';
import { createBrowserRouter, Navigate, RouterProvider } from 'react-router';
import { queryClient } from './api/query-client.ts';
import { CrashPage } from './portal/CrashPage.tsx';
import { portalFeatures } from './portal/features.ts';
import { MyAccountPage } from './portal/MyAccountPage.tsx';
import { PortalLayout } from './portal/PortalLayout.tsx';
import { RequireViewer } from './sign-in/RequireViewer.tsx';
import { useViewer } from './sign-in/viewer.ts';
import { Appearance } from './theme/Appearance.tsx';
import { Announcements } from './ui/Announcements.tsx';
import { Spinner } from './ui/Loaded.tsx';
import { NotFoundPage } from './ui/NotFoundPage.tsx';
import { useShortcuts } from './ui/shortcuts.ts';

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
        <RouterProvider router={router} />
        <Announcements />
      </QueryClientProvider>
    </Appearance>
  );
}
