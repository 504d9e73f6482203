import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { SignInPage } from './SignInPage.tsx';

export default {
  publicRoutes: [{ path: '/entrar', Component: SignInPage }],
} satisfies PortalFeature;
