import type { Hold } from '../../enforcement/holds/hold.ts';
import type { Account } from '../../identity/accounts/account.ts';
import { authorizeAccount, type AccountRule } from '../../identity/accounts/rule.ts';
import type { FailedAttempt } from '../../identity/failed-attempts/tables.ts';
import { signCheckpoint } from '../../platform/audit/checkpoints.ts';
import { sealEvents } from '../../platform/audit/seal.ts';
import type { Checkpoint } from '../../platform/audit/signature.ts';
import { record } from '../../platform/commit.ts';
import { before } from '../../platform/common/clock.ts';
import { asId, type Maybe } from '../../platform/common/input.ts';
import { notFound, Refusal } from '../../platform/common/refusal.ts';
import type { Context } from '../../platform/context.ts';
import { describeEvent, type AuditEvent } from '../trail/trail.ts';
import { dossierOpened } from './events.ts';

export interface Dossier {
  account: Account;
  madeAt: Date;
  /** Null for the account's whole history. */
  since: Date | null;
  holds: Hold[];
  /** What was done to the account and by it, oldest first. */
  events: AuditEvent[];
  /** At other applications. Guarita's own are among the events. */
  attempts: FailedAttempt[];
  /** Only the newest events or attempts fit. */
  isCut: boolean;
  /** Null if the trail does not verify. */
  checkpoint: Checkpoint | null;
}

const MAX_LINES = 2000;
const BEFORE_AN_INCIDENT = { days: 30 };

export const dossierRule: AccountRule = { permission: 'audit:read' };

/** All that Guarita knows of an account or, with `holdId`, from a month before that hold. */
export async function makeDossier(
  context: Context,
  accountId: string,
  holdId: Maybe<string>,
): Promise<Dossier> {
  const { permit, account } = await authorizeAccount(context, dossierRule, accountId);
  const { db, clock } = permit;
  const holds = await db
    .selectFrom('holds')
    .selectAll()
    .where('accountId', '=', account.id)
    .$if(!!holdId, (query) => query.where('id', '=', asId(holdId ?? '')))
    .orderBy('recordedAt')
    .execute();
  const [incident] = holdId ? holds : [];
  if (holdId && !incident) {
    throw notFound({
      pt: 'Este bloqueio não é desta conta.',
      en: 'This is not a hold of this account.',
    });
  }
  const since = incident ? before(incident.recordedAt, BEFORE_AN_INCIDENT) : null;
  await record(permit, dossierOpened, account, { ofIncident: !!incident });

  await sealEvents(db);
  const events = await db
    .selectFrom('auditEvents')
    .selectAll()
    .where((eb) => eb.or({ subjectId: account.id, actorId: account.id }))
    .where('at', '>=', since ?? new Date(0))
    .orderBy('id', 'desc')
    .limit(MAX_LINES + 1)
    .execute();
  const attempts = await db
    .selectFrom('failedAttempts')
    .selectAll()
    .where((eb) => eb.and({ accountId: account.id, source: 'DIRECTORY' }))
    .where('at', '>=', since ?? new Date(0))
    .orderBy('at', 'desc')
    .limit(MAX_LINES + 1)
    .execute();
  const checkpoint = await signCheckpoint(permit).catch((error: unknown) => {
    if (error instanceof Refusal) return null;
    throw error;
  });
  return {
    ...{ account, madeAt: clock.now(), since, holds, checkpoint },
    events: events
      .slice(0, MAX_LINES)
      .map((row) => describeEvent(context.features, row))
      .reverse(),
    attempts: attempts.slice(0, MAX_LINES).reverse(),
    isCut: Math.max(events.length, attempts.length) > MAX_LINES,
  };
}
