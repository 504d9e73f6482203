import { sql, type RawBuilder } from 'kysely';
import type { Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import type { Inspection } from '../../platform/directory/inspection.ts';

/** Only what was measured complies. What a system's owner says of it is `DECLARED_ONLY`. */
export type CheckState = 'COMPLIES' | 'FAILS' | 'NOT_MEASURABLE' | 'DECLARED_ONLY';

export interface Offender {
  kind: 'ACCOUNT' | 'SYSTEM' | 'UNIT';
  id: string;
  name: string;
  login: string | null;
  unitCode: string | null;
}

export type Offenders = RawBuilder<Offender>;

export interface Judgement {
  state: CheckState;
  found: Text;
  /** In place of a list, where naming anyone would disclose something about a password (Art. 13). */
  byUnit?: UnitCount[];
}

export interface UnitCount {
  unitCode: string | null;
  count: number;
}

export interface Evidence extends Inspection {
  services: Services;
  /** How many rows the check's own `offenders` has. */
  offenders: number;
}

/** One demand of one article. */
export interface Check<Given = Evidence> {
  /** Stable, since the trend is kept by it. */
  id: string;
  article: number;
  demand: Text;
  fix: Text;
  offenders?(services: Services): Offenders | Promise<Offenders>;
  judge(evidence: Given): Judgement | Promise<Judgement>;
}

export const EMPTY_CATALOGUE: Text = {
  pt: 'O catálogo não tem nenhum sistema.',
  en: 'The catalogue has no system.',
};

/** `condition` is about the table `accounts`. */
export function accountsWhere(condition: unknown): Offenders {
  return sql`select 'ACCOUNT' kind, id::text, name, login, unit_code from accounts where ${condition}`;
}

/** `condition` is about `systems`, and about `declarations`, whose columns are null without one. */
export function systemsWhere(condition: unknown): Offenders {
  return sql`select 'SYSTEM' kind, id::text, name, null login, null unit_code
    from systems left join declarations on system_id = id where ${condition}`;
}

export function counted(label: Text, count: number): Text {
  const number = (locale: string): string => count.toLocaleString(locale);
  return { pt: `${label.pt}: ${number('pt-BR')}.`, en: `${label.en}: ${number('en')}.` };
}

/** Complies when there is no offender. `label` says what the offenders are. */
export function noneOf(label: Text): Check['judge'] {
  return ({ offenders }) => ({
    state: offenders > 0 ? 'FAILS' : 'COMPLIES',
    found: counted(label, offenders),
  });
}

export async function countOf({ db }: Services, rows: unknown): Promise<number> {
  const result = await sql<{ count: number }>`select count(*) from (${rows}) counted`.execute(db);
  return result.rows[0]?.count ?? 0;
}

/** Like `noneOf`, but reports `NOT_MEASURABLE` while the catalogue has no systems. */
export async function withCatalogue(evidence: Evidence, label: Text): Promise<Judgement> {
  if (await countOf(evidence.services, sql`select from systems`)) return noneOf(label)(evidence);
  return { state: 'NOT_MEASURABLE', found: EMPTY_CATALOGUE };
}
