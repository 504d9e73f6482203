import pg from 'pg';
import { after } from '../common/clock.ts';
import { Refusal } from '../common/refusal.ts';
import { sentences, type Text } from '../common/text.ts';
import type { Services } from '../context.ts';
import { sourceOf, type Database } from './database.ts';

/** Why a PostgreSQL that is up takes no change. */
export const DATABASE_FAULTS = [
  'DISK_FULL',
  'NO_CONNECTIONS',
  'OUT_OF_MEMORY',
  'READ_ONLY',
] as const;
export type DatabaseFault = (typeof DATABASE_FAULTS)[number];

const BY_SQL_STATE: Record<string, DatabaseFault> = {
  '53100': 'DISK_FULL',
  '53200': 'OUT_OF_MEMORY',
  '53300': 'NO_CONNECTIONS',
  '25006': 'READ_ONLY',
};

/** The pool's error, which has no code, when all its own connections stay busy. */
const POOL_TIMEOUT = 'timeout exceeded when trying to connect';

export const DATABASE_FAULT_TEXTS: Record<DatabaseFault, Text> = {
  DISK_FULL: { pt: 'O disco do banco de dados está cheio.', en: 'The database’s disk is full.' },
  NO_CONNECTIONS: {
    pt: 'O banco de dados não tem conexão livre.',
    en: 'The database has no connection to spare.',
  },
  OUT_OF_MEMORY: { pt: 'O banco de dados está sem memória.', en: 'The database is out of memory.' },
  READ_ONLY: { pt: 'O banco de dados só aceita leituras.', en: 'The database is read-only.' },
};

const ADVICE: Text = {
  pt: 'Avise quem opera o Guarita, e confira se a ação valeu. Se um bloqueio não pode esperar, desabilite a conta no próprio diretório.',
  en: 'Tell whoever runs Guarita, and check whether the action took effect. If a block cannot wait, disable the account in the directory itself.',
};

export function databaseFaultOf(error: unknown): DatabaseFault | null {
  if (error instanceof pg.DatabaseError) return BY_SQL_STATE[error.code ?? ''] ?? null;
  return error instanceof Error && error.message === POOL_TIMEOUT ? 'NO_CONNECTIONS' : null;
}

const REMEMBERED = { seconds: 15 };
const lastFaults = new WeakMap<Database, { fault: DatabaseFault; until: Date }>();

/** What to tell a caller whose request met such a fault. The fault is remembered for `recentFault`. */
export function reportDatabaseFault({ db, clock }: Services, error: unknown): Refusal | null {
  const fault = databaseFaultOf(error);
  if (!fault) return null;
  lastFaults.set(sourceOf(db), { fault, until: after(clock.now(), REMEMBERED) });
  return new Refusal('DATABASE_UNAVAILABLE', sentences(DATABASE_FAULT_TEXTS[fault], ADVICE));
}

/** A probe can miss what a request meets: it may fit in a page that has room, or find an open connection. */
export function recentFault({ db, clock }: Services): DatabaseFault | null {
  const last = lastFaults.get(sourceOf(db));
  return last && clock.now() < last.until ? last.fault : null;
}
