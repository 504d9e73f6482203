import type { Logger } from 'pino';
import type { Sealer } from './audit/seal.ts';
import type { Signer } from './audit/signature.ts';
import type { Cipher } from './common/cipher.ts';
import type { Clock } from './common/clock.ts';
import type { Database } from './database/database.ts';
import type { Directory } from './directory/directory.ts';
import type { Features } from './feature.ts';
import type { Actor } from './permissions/actor.ts';
import type { Jobs } from './tasks/kinds.ts';

/** The settings that the rules read. */
export interface Policy {
  publicUrl: string;
  loginIdleMinutes: number;
  loginMaxHours: number;
  recoveryCodeMinutes: number;
  failedAttemptDays: number;
  retentionDays: number;
  departureFinalDays: number;
  cancelledEntries: 'keep' | 'move' | 'delete';
}

export interface Mailer {
  send(mail: { id: string; to: string; subject: string; text: string }): Promise<void>;
}

/** Everything outside the process, and the features. */
export interface Services {
  features: Features;
  db: Database;
  directory: Directory;
  jobs: Jobs;
  sealer: Sealer;
  mailer: Mailer;
  clock: Clock;
  cipher: Cipher;
  signer: Signer;
  policy: Policy;
  log: Logger;
}

/** What every operation takes first: the services, and who is asking. */
export interface Context extends Services {
  actor: Actor;
}
