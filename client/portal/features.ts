import { demoPortal } from '../demo/portal.ts';
import { passwordsPortal } from '../passwords/portal.ts';
import { recoveryPortal } from '../recovery/portal.ts';
import { secondFactorPortal } from '../second-factor/portal.ts';
import { signInPortal } from '../sign-in/portal.ts';
import type { PortalFeature } from './feature.ts';

/** Sections show in this order. */
export const portalFeatures: PortalFeature[] = [
  signInPortal,
  recoveryPortal,
  passwordsPortal,
  secondFactorPortal,
  demoPortal,
];
