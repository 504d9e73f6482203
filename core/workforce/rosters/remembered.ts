import { sql, type JSONColumnType } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import type { Services } from '../../platform/context.ts';
import type { Contract } from '../contracts/tables.ts';
import type { Answers, Reading } from './reading/reading.ts';
import type { RosterPurpose } from './tables.ts';

type Memory = Record<string, Answers>;

declare module '../../platform/database/database.ts' {
  interface Tables {
    /**
     * What a unit answered about a supplier's layout. The purpose is part of the key, since “Data” is
     * another day in a list of arrivals than in one of departures.
     */
    rosterAnswers: {
      unitCode: string;
      cnpj: string;
      purpose: RosterPurpose;
      signature: string;
      answers: JSONColumnType<Answers>;
    };
  }
}

/** The answers for each layout that the contract's supplier has sent. */
export async function rememberedFor(
  { db }: Services,
  { unitCode, cnpj }: Contract,
  purpose: RosterPurpose,
): Promise<Memory> {
  const layouts = await db
    .selectFrom('rosterAnswers')
    .select(['signature', 'answers'])
    .where('unitCode', '=', unitCode)
    .where('cnpj', '=', cnpj)
    .where('purpose', '=', purpose)
    .execute();
  return Object.fromEntries(layouts.map(({ signature, answers }) => [signature, answers]));
}

export async function remember(
  { db }: Change,
  { unitCode, cnpj }: Contract,
  purpose: RosterPurpose,
  { signature, toRemember }: Reading,
): Promise<void> {
  if (!signature || Object.keys(toRemember).length === 0) return;
  await db
    .insertInto('rosterAnswers')
    .values({ unitCode, cnpj, purpose, signature, answers: JSON.stringify(toRemember) })
    .onConflict((known) =>
      known
        .columns(['unitCode', 'cnpj', 'purpose', 'signature'])
        .doUpdateSet({ answers: sql`roster_answers.answers || excluded.answers` }),
    )
    .execute();
}
