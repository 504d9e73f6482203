import type { ReactNode } from 'react';
import { Outlet, ScrollRestoration } from 'react-router';
import { DemoBanner } from '../demo/DemoBanner.tsx';
import { UserMenu } from '../sign-in/UserMenu.tsx';
import { Main, TopBar } from '../ui/TopBar.tsx';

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
