import { listHolds } from '../../enforcement/holds/receipts.ts';
import { accountsById, type Account } from '../../identity/accounts/account.ts';
import { KIND_WORDS } from '../../identity/accounts/kinds.ts';
import { listAccounts } from '../../identity/accounts/search.ts';
import { CAUSES } from '../../identity/failed-attempts/causes.ts';
import { listFailedAttempts } from '../../identity/failed-attempts/search.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import type { ListRequest, Page } from '../../platform/database/page.ts';
import { listDepartures } from '../../workforce/departures/reports.ts';
import { listTechnicalAccounts } from '../../workforce/technical-accounts/register.ts';
import { complianceReport, listOffenders } from '../compliance/report.ts';
import { listAuditEvents } from '../trail/trail.ts';
import type { Exportable } from './export.ts';

// States and kinds go out as the API names them, so that a file can be compared with an older one.

function list<Row, Filter>(
  title: Text,
  read: Exportable<Row, Filter>['read'],
): (columns: Exportable<Row, Filter>['columns']) => Exportable<Row, Filter> {
  return (columns) => ({ title, read, columns });
}

function withAccounts<Row extends { accountId: string | null }, Filter>(
  read: (context: Context, request: ListRequest<Filter>) => Promise<Page<Row>>,
): Exportable<Row & { account: Account | undefined }, Filter>['read'] {
  return async (context, request) => {
    const { items, total } = await read(context, request);
    const accounts = await accountsById(
      context,
      items.flatMap(({ accountId }) => accountId ?? []),
    );
    return {
      total,
      items: items.map((row) => ({ ...row, account: accounts.get(row.accountId ?? '') })),
    };
  };
}

const WHO: Exportable<{ account: Account | undefined }, never>['columns'] = [
  ['Login', 'Login', ({ account }) => account?.login],
  ['Nome', 'Name', ({ account }) => account?.name],
  ['Unidade', 'Unit', ({ account }) => account?.unitCode],
];

const ACCOUNT: Exportable<Account, never>['columns'] = [
  ['Login', 'Login', (row) => row.login],
  ['Nome', 'Name', (row) => row.name],
  ['Unidade', 'Unit', (row) => row.unitCode],
  ['Tipo', 'Kind', ({ kind }) => (kind === 'UNKNOWN' ? null : KIND_WORDS[kind])],
  ['Situação', 'Status', (row) => row.status],
];

async function listChecks(context: Context) {
  const { articles, measuredAt } = await complianceReport(context);
  const items = articles.flatMap(({ number, checks }) =>
    checks.map((check) => ({ ...check, number, measuredAt })),
  );
  return { items, total: items.length };
}

export const LISTS = {
  accounts: list(
    { pt: 'contas', en: 'accounts' },
    listAccounts,
  )([
    ...ACCOUNT,
    ['E-mail', 'E-mail', (row) => row.email],
    ['Privilegiada', 'Privileged', (row) => row.privileged],
  ]),
  technicalAccounts: list(
    { pt: 'contas técnicas', en: 'technical accounts' },
    listTechnicalAccounts,
  )([
    ...ACCOUNT,
    ['Finalidade', 'Purpose', (row) => row.purpose],
    ['Sem responsável', 'Nobody responsible', (row) => row.needsResponsible],
    ['Segredo', 'Secret', (row) => row.secretState],
    ['Trocar até', 'Rotate by', (row) => row.rotateBy],
    ['Só pelo console', 'Console only', (row) => row.consoleOnly],
    ['Endereços permitidos', 'Allowed addresses', (row) => row.addresses.join(' ')],
    ['Outros endereços', 'Other addresses', (row) => row.strayAddresses.join(' ')],
  ]),
  holds: list(
    { pt: 'bloqueios', en: 'holds' },
    withAccounts(listHolds),
  )([
    ...WHO,
    ['Tipo', 'Kind', (row) => row.kind],
    ['Motivo', 'Reason', (row) => row.reason],
    ['Situação', 'State', (row) => row.state],
    ['Registrado em', 'Recorded at', (row) => row.recordedAt],
    ['Comprovado em', 'Verified at', (row) => row.verifiedAt],
    ['Encerrado em', 'Released at', (row) => row.releasedAt],
    ['Nota', 'Note', (row) => row.note],
  ]),
  departures: list(
    { pt: 'desligamentos', en: 'departures' },
    withAccounts(listDepartures),
  )([
    ...WHO,
    ['Situação', 'State', (row) => row.state],
    ['Último dia', 'Last day', (row) => row.lastDay],
    ['Comunicado em', 'Notified at', (row) => row.notifiedAt],
    ['Dias de atraso', 'Days late', (row) => row.daysLate],
    ['Aplicado em', 'Enforced at', (row) => row.enforcedAt],
    ['Processo', 'Process', (row) => row.processNumber],
  ]),
  failedAttempts: list(
    { pt: 'tentativas recusadas', en: 'failed attempts' },
    withAccounts(listFailedAttempts),
  )([
    ['Quando', 'When', (row) => row.at],
    ...WHO,
    ['Onde', 'Where', (row) => row.source],
    ['Motivo', 'Cause', (row) => CAUSES[row.cause]],
    ['Endereço IP', 'IP address', (row) => row.address],
  ]),
  auditEvents: list(
    { pt: 'auditoria', en: 'audit events' },
    listAuditEvents,
  )([
    ['Nº', 'No.', (row) => row.id],
    ['Quando', 'When', (row) => row.at],
    ['Evento', 'Event', (row) => row.action],
    ['Resultado', 'Outcome', (row) => row.outcome],
    ['O que aconteceu', 'What happened', (row) => row.sentence],
    ['Conta', 'Account', (row) => row.subject?.login],
    ['Unidade', 'Unit', (row) => row.unitCode],
    ['Quem fez', 'Actor', (row) => row.actor?.login ?? row.tokenName ?? row.actorKind],
    ['Em nome de', 'On behalf of', (row) => row.onBehalfOf?.login],
    ['Endereço IP', 'IP address', (row) => row.address],
    ['Hash', 'Hash', (row) => row.hash],
  ]),
  offenders: list(
    { pt: 'pendências de conformidade', en: 'compliance offenders' },
    listOffenders,
  )([
    ['Nome', 'Name', (row) => row.name],
    ['Login', 'Login', (row) => row.login],
    ['Unidade', 'Unit', (row) => row.unitCode],
  ]),
  compliance: list(
    { pt: 'conformidade', en: 'compliance' },
    listChecks,
  )([
    ['Artigo', 'Article', (row) => row.number],
    ['Exigência', 'Demand', (row) => row.demand],
    ['Situação', 'State', (row) => row.state],
    ['Encontrado', 'Found', (row) => row.found],
    ['Como corrigir', 'How to fix', (row) => (row.state === 'FAILS' ? row.fix : null)],
    ['Medido em', 'Measured at', (row) => row.measuredAt],
  ]),
};
