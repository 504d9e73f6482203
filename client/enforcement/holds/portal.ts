import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { CompromisePage } from './CompromisePage.tsx';

export default {
  publicRoutes: [{ path: '/senha-comprometida', Component: CompromisePage }],
} satisfies PortalFeature;
