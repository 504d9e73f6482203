import type { Role } from '../../../core/platform/permissions/permissions.ts';
import type { Case } from '../case.ts';

const TOLD_WHO_IS_DUE: Role[] = ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'SECURITY', 'AUDITOR'];

export const cases: Case[] = [
  { query: '{ passwordEnforcement { due } }', allowed: TOLD_WHO_IS_DUE },
  { query: '{ passwordsDue { total } }', allowed: TOLD_WHO_IS_DUE },
  { query: '{ passwordCounts { weak } }', allowed: ['SECURITY', 'AUDITOR'] },
  {
    query: 'mutation { setPasswordEnforcement(enabled: false) { enabled } }',
    allowed: ['SECURITY'],
  },
];
