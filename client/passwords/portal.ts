import type { PortalFeature } from '../portal/feature.ts';
import { ChangePasswordPage, ForcedChangePage } from './ChangePasswordPages.tsx';
import { PasswordSection } from './PasswordSection.tsx';
import { CHANGE_PATH, FORCED_CHANGE_PATH } from './paths.ts';

export const passwordsPortal: PortalFeature = {
  routes: [
    { path: CHANGE_PATH, Component: ChangePasswordPage },
    { path: FORCED_CHANGE_PATH, Component: ForcedChangePage },
  ],
  sections: [PasswordSection],
};
