import type { PortalFeature } from '../portal/feature.ts';
import { RecoveryPage } from './RecoveryPage.tsx';

export const recoveryPortal: PortalFeature = {
  publicRoutes: [{ path: '/recuperar', Component: RecoveryPage }],
};
