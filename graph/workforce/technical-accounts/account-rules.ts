import { rotationRule } from '../../../core/workforce/technical-accounts/rotate.ts';
import { technicalRule } from '../../../core/workforce/technical-accounts/save.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = {
  EDIT_TECHNICAL: technicalRule,
  ROTATE_SECRET: rotationRule,
} satisfies AccountRules;
