import type { Generated, JSONColumnType, Selectable } from 'kysely';
import type { AccessItem, Ended } from '../../identity/accounts/on-departure.ts';
import type { Day } from '../../platform/common/days.ts';

export type DepartureState = 'SCHEDULED' | 'IN_EFFECT' | 'FINAL' | 'REVERSED' | 'WITHDRAWN';
export type DepartureOrigin = 'NOTICE' | 'ROSTER' | 'ENGAGEMENT_END' | 'CONTRACT_END';

type Json<Value extends object> = JSONColumnType<Value, string | undefined>;

interface DeparturesTable {
  id: Generated<string>;
  serial: Generated<number>;
  accountId: string;
  /** Where the person worked when access ended, or works until then. */
  unitCode: string | null;
  state: DepartureState;
  /** An account has one current notice at most. It stops being so if undone, or if they return. */
  isCurrent: Generated<boolean>;
  origin: DepartureOrigin;
  lastDay: Day;
  effectiveAt: Date;
  daysLate: number;
  note: string | null;
  processNumber: string | null;
  notifiedBy: string | null;
  notifiedAt: Date;
  /** The latest change or repeat by someone other than its author, or by its author after that. */
  amendedBy: string | null;
  amendedAt: Date | null;
  amendmentNote: string | null;
  holdId: string | null;
  ended: Json<Ended>;
  removedGroups: Json<string[]>;
  remaining: Json<AccessItem[]>;
  /** What a reversal has given back so far. Null if there was none, or if that was not recorded. */
  returned: JSONColumnType<AccessItem[] | null, string | undefined>;
  /** The names of the groups that a reversal has ordered back, until the directory is read back. */
  awaitedGroups: Json<string[]>;
  /** When it was first carried out. Show it through `enforcedAtOf`. */
  enforcedAt: Date | null;
  finalAt: Date | null;
  settledBy: string | null;
  settledAt: Date | null;
  settlementNote: string | null;
}

export type Departure = Selectable<DeparturesTable>;

declare module '../../platform/database/database.ts' {
  interface Tables {
    departures: DeparturesTable;
  }
}
