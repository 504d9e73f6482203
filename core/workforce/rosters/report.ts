import { maskCpf } from '../../identity/accounts/cpf.ts';
import { BRASILIA } from '../../platform/common/clock.ts';
import { dayAt, formatDay } from '../../platform/common/days.ts';
import type { Language, Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { toCsv } from '../../platform/spreadsheets/csv.ts';
import { authorizeRoster } from './rosters.ts';
import { ACTIONABLE, type RosterOutcome, type RosterResult } from './tables.ts';

const HEADER = {
  pt: [
    'Linha',
    'Nome',
    'CPF',
    'Login',
    'Comparação',
    'Último dia',
    'Resultado',
    'Observação',
    'Nome na planilha',
  ],
  en: [
    'Line',
    'Name',
    'CPF',
    'Login',
    'Comparison',
    'Last day',
    'Result',
    'Note',
    'Name on the roster',
  ],
};

const OUTCOME_WORDS: Record<RosterOutcome, Text> = {
  LEFT: { pt: 'Saiu', en: 'Left' },
  NEW: { pt: 'Nova', en: 'New' },
  CHANGED: { pt: 'Alterada', en: 'Changed' },
  SAME: { pt: 'Sem mudança', en: 'Same' },
  PROBLEM: { pt: 'Problema', en: 'Problem' },
};

const RESULT_WORDS: Record<RosterResult | 'PENDING', Text> = {
  DONE: { pt: 'Registrada', en: 'Recorded' },
  REFUSED: { pt: 'Recusada', en: 'Refused' },
  PENDING: { pt: 'Não registrada', en: 'Not recorded' },
};

/** Every row with its finding and its result so far, as CSV. */
export async function rosterReport(
  context: Context,
  id: string,
  language: Language,
): Promise<{ name: string; content: string }> {
  const { permit, roster } = await authorizeRoster(context, id);
  const rows = await permit.db
    .selectFrom('rosterRows')
    .leftJoin('accounts', 'accounts.id', 'accountId')
    .selectAll('rosterRows')
    .select('login')
    .where('rosterId', '=', roster.id)
    .orderBy('line')
    .orderBy('position')
    .execute();
  const cells = rows.map((row) => [
    row.line,
    row.name,
    row.cpf ? maskCpf(row.cpf) : '',
    row.login,
    OUTCOME_WORDS[row.outcome][language],
    row.lastDay ? formatDay(row.lastDay) : '',
    ACTIONABLE.includes(row.outcome) ? RESULT_WORDS[row.result ?? 'PENDING'][language] : '',
    (row.resultNote ?? row.note)?.[language] ?? '',
    row.sheetName,
  ]);
  const name = `${roster.confirmedAt ? 'resultado' : 'previa'}-${dayAt(roster.createdAt, BRASILIA)}.csv`;
  return { name, content: toCsv([HEADER[language], ...cells]) };
}
