import { accessPortal } from '../access/portal.ts';
import { demoPortal } from '../demo/portal.ts';
import { myAccountPortal } from '../my-account/portal.ts';
import { passwordsPortal } from '../passwords/portal.ts';
import { questionnairePortal } from '../questionnaire/portal.ts';
import { recoveryPortal } from '../recovery/portal.ts';
import { secondFactorPortal } from '../second-factor/portal.ts';
import { signInPortal } from '../sign-in/portal.ts';
import { substitutionsPortal } from '../substitutions/portal.ts';
import type { PortalFeature } from './feature.ts';

/** Sections show in this order. */
export const portalFeatures: PortalFeature[] = [
  signInPortal,
  recoveryPortal,
  passwordsPortal,
  substitutionsPortal,
  accessPortal,
  secondFactorPortal,
  questionnairePortal,
  myAccountPortal,
  demoPortal,
];
