import { accessPortal } from '../access/portal.ts';
import { demoPortal } from '../demo/portal.ts';
import { passwordsPortal } from '../passwords/portal.ts';
import { recoveryPortal } from '../recovery/portal.ts';
import { secondFactorPortal } from '../second-factor/portal.ts';
import { signInPortal } from '../sign-in/portal.ts';
import { substitutionsPortal } from '../substitutions/portal.ts';
import type { PortalFeature } from './feature.ts';

/** Sections show in this order. */
export const portalFeatures: PortalFeature[] = [
  signInPortal,
  recoveryPortal,
  substitutionsPortal,
  accessPortal,
  passwordsPortal,
  secondFactorPortal,
  demoPortal,
];
