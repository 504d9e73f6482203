import { grantRoleRule } from '../../../core/identity/roles/manage.ts';
import type { AccountRules } from '../accounts/actions.ts';

export const accountRules = { GRANT_ROLE: grantRoleRule } satisfies AccountRules;
