import { blockRule } from '../../../core/enforcement/holds/compromise.ts';
import { releaseRule, suspendRule } from '../../../core/enforcement/holds/suspension.ts';
import type { AccountRules } from '../../identity/accounts/actions.ts';

export const accountRules = {
  BLOCK: blockRule,
  SUSPEND: suspendRule,
  RELEASE_SUSPENSION: releaseRule,
} satisfies AccountRules;
