import type { Generated } from 'kysely';
import type { ActorKind, Person } from '../permissions/actor.ts';
import type { Outcome } from './event.ts';
import type { Checkpoint } from './signature.ts';

export interface AuditRow {
  id: number;
  at: Date;
  action: string;
  outcome: Outcome;
  actorKind: ActorKind;
  actorId: string | null;
  onBehalfOfId: string | null;
  subjectId: string | null;
  unitCode: string | null;
  recordId: string | null;
  /** `Particulars`, as the JSON text that was hashed. Empty once erased. */
  particulars: string;
  particularsDigest: string;
  hash: string;
}

/** All that may be personal data. The chain covers it through a salted digest. */
export interface Particulars {
  salt: string;
  actor: Person | null;
  tokenName?: string | undefined;
  onBehalfOf: Person | null;
  subject: Person | null;
  address: string | null;
  detail: unknown;
}

declare module '../database/database.ts' {
  interface Tables {
    auditEvents: AuditRow;
    /** The events of each change that are not in the chain yet. */
    auditQueue: { id: Generated<number>; queuedAt: Generated<Date>; events: unknown };
    auditHead: { id: number; hash: string };
    auditCheckpoints: Checkpoint;
  }
}
