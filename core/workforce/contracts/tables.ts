import type { Generated } from 'kysely';
import type { Day } from '../../platform/common/days.ts';

export interface Contract {
  id: string;
  supplier: string;
  cnpj: string;
  number: string;
  processNumber: string;
  search: string;
  unitCode: string;
  responsibleId: string;
  startsOn: Day;
  endsOn: Day;
  /** The end of `endsOn` in the unit, or the instant when the contract was ended. */
  endsAt: Date;
}

/** One person on one contract. An account has at most one that has not ended. */
export interface Engagement {
  id: string;
  accountId: string;
  contractId: string;
  /** The day that was given for this person. Null if they stay for as long as the contract. */
  ownLastDay: Day | null;
  /** The earlier of `ownLastDay` and the contract's end. Only `engage` writes it. */
  lastDay: Day;
  /** The end of `lastDay` in the account's unit. */
  endsAt: Date;
  /** How many days ahead the latest reminder of this last day went. */
  remindedDays: number | null;
  /** If the contract had yet to start: there is no access from `closedFrom` until `opensAt`. */
  closedFrom: Date | null;
  opensAt: Date | null;
  startedAt: Date;
  endedAt: Date | null;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    contracts: Omit<Contract, 'id'> & { id: Generated<string> };
    engagements: Omit<Engagement, 'id'> & { id: Generated<string> };
  }
}
