import type { PortalFeature } from '../portal/feature.ts';
import { SignInPage } from './SignInPage.tsx';

export const signInPortal: PortalFeature = {
  publicRoutes: [{ path: '/entrar', Component: SignInPage }],
};
