import type { ReactNode } from 'react';
import { Outlet, ScrollRestoration } from 'react-router';
import { UserMenu } from '../../credentials/sign-in/UserMenu.tsx';
import { Main, TopBar } from '../../platform/ui/TopBar.tsx';
import { DemoBanner } from '../demo/DemoBanner.tsx';

export function PortalLayout(): ReactNode {
  return (
    <>
      <DemoBanner />
      <TopBar end={<UserMenu />} />
      <Main>
        <Outlet />
      </Main>
      <ScrollRestoration />
    </>
  );
}
