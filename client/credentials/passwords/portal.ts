import type { PortalFeature } from '../../platform/slots/portal-feature.ts';
import { ChangePasswordPage, ForcedChangePage } from './ChangePasswordPages.tsx';
import { PasswordSection } from './PasswordSection.tsx';
import { CHANGE_PATH, FORCED_CHANGE_PATH } from './paths.ts';

export default {
  routes: [
    { path: CHANGE_PATH, Component: ChangePasswordPage },
    { path: FORCED_CHANGE_PATH, Component: ForcedChangePage },
  ],
  sections: [PasswordSection],
} satisfies PortalFeature;
