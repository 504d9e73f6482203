import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { RecoveryPage } from './RecoveryPage.tsx';

export default {
  publicRoutes: [{ path: '/recuperar', Component: RecoveryPage }],
} satisfies PortalFeature;
