import type { Role } from '../../../core/platform/permissions/permissions.ts';
import { byId, type Case } from '../case.ts';

const OVERSEERS: Role[] = ['SECURITY', 'AUDITOR'];
const OFFENDERS = 'offenders(filter: { checkId: "helpdesk" })';

const FILES: Record<string, Role[]> = {
  accounts: ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', 'ADMIN', ...OVERSEERS],
  'auditEvents(filter: { action: "none" })': OVERSEERS,
  compliance: OVERSEERS,
  departures: ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', ...OVERSEERS],
  failedAttempts: ['HELPDESK', ...OVERSEERS],
  holds: ['HELPDESK', ...OVERSEERS],
  [OFFENDERS]: OVERSEERS,
  technicalAccounts: ['HELPDESK', ...OVERSEERS],
};

export const cases: Case[] = [
  { query: '{ compliance { measuring } }', allowed: OVERSEERS },
  { query: `{ ${OFFENDERS} { total } }`, allowed: OVERSEERS },
  { query: 'mutation { measureCompliance }', allowed: OVERSEERS },
  { query: '{ homeCharts { id } }', allowed: 'signed-in' },
  { query: 'query ($id: ID!) { dossier(accountId: $id) { isCut } }', allowed: OVERSEERS, on: byId },
  { query: '{ auditCheckpoint { name } }', allowed: OVERSEERS },
  { query: '{ erasableAccounts { total } }', allowed: ['SECURITY'] },
  {
    query: 'mutation ($id: ID!) { eraseAccount(accountId: $id, basis: "Prazo") { id } }',
    allowed: ['SECURITY'],
    on: byId,
    stopsAt: 'CONFLICT',
  },
  ...Object.entries(FILES).map(([file, allowed]) => ({
    query: `{ csv { ${file} { name } } }`,
    allowed,
  })),
];
