import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { isDemo } from './demo.ts';
import { InboxPage } from './InboxPage.tsx';
import { Personas } from './Personas.tsx';

export default {
  publicRoutes: isDemo ? [{ path: '/caixa-de-entrada', Component: InboxPage }] : [],
  signInPanels: isDemo ? [Personas] : [],
} satisfies PortalFeature;
