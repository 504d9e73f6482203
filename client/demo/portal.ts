import type { PortalFeature } from '../portal/feature.ts';
import { isDemo } from './demo.ts';
import { InboxPage } from './InboxPage.tsx';

export const demoPortal: PortalFeature = {
  publicRoutes: isDemo ? [{ path: '/caixa-de-entrada', Component: InboxPage }] : [],
};
