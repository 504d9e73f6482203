import { isDeepStrictEqual } from 'node:util';
import type { Services } from '../../platform/context.ts';
import type { AccountEntry, Directory } from '../../platform/directory/directory.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import { failureOf, type Failure } from '../../platform/tasks/failure.ts';
import { STATE_AFTER } from '../holds/hold.ts';
import type { HoldProof } from '../holds/tables.ts';
import type { Plan } from './plan.ts';

/** How far a plan got. */
export interface Progress {
  /** The latest read, and when it began. */
  entry: AccountEntry;
  readAt: Date;
  appliedAt?: Date;
  /** The password was replaced with a random one. */
  discarded?: boolean;
  /** The gate reads back as wanted. */
  confirmed?: boolean;
  proof?: { kind: HoldProof; at: Date; diagnostic: string | null };
  failure?: Failure;
}

export async function readAgain(
  directory: Directory,
  { id, dn }: Pick<AccountEntry, 'id' | 'dn'>,
): Promise<AccountEntry> {
  const entry =
    (await directory.readAccounts([id])).get(id) ??
    (await directory.findAnywhere({ ids: [id] }))[0];
  if (!entry) throw new DirectoryError('NO_SUCH_ENTRY', dn);
  return entry;
}

/** The first step, apart so that a batch bars everyone before it proves anyone. It never throws. */
export async function writeGate(
  services: Services,
  plan: Plan,
  progress: Progress,
): Promise<Progress> {
  try {
    await services.directory.writeGate(progress.entry, plan.wanted);
    return { ...progress, appliedAt: services.clock.now() };
  } catch (error) {
    return failed(services, progress, error);
  }
}

function failed({ log }: Services, progress: Progress, error: unknown): Progress {
  log.warn({ err: error, entry: progress.entry.id }, 'Could not change an entry');
  return { ...progress, failure: failureOf(error) };
}

/** After `writeGate`: replaces the password, reads back and probes. It never throws. */
export async function completePlan(
  services: Services,
  plan: Plan,
  start: Progress,
): Promise<Progress> {
  const { directory, clock } = services;
  const progress = { ...start };
  const isWanted = (): boolean => isDeepStrictEqual(progress.entry.gate, plan.wanted);
  const requireWanted = (): void => {
    if (!isWanted()) throw new DirectoryError('REFUSED', 'The entry does not read back as written');
  };
  const readBack = async (): Promise<void> => {
    const readAt = clock.now();
    progress.entry = await readAgain(directory, progress.entry);
    progress.readAt = readAt;
  };

  try {
    // An earlier write did not stick, so check this one before replacing the password. Retries
    // never stop, and each replacement pushes a real password out of the history (Art. 8).
    if (plan.isWriteInDoubt) {
      await readBack();
      requireWanted();
    }
    const password = plan.replacePassword && (await directory.scramblePassword(progress.entry));
    progress.discarded = !!password;
    if (password || !isWanted()) await readBack();
    // Setting a password removes a permanent lock that another tool left.
    if (password && !isWanted()) {
      await directory.writeGate(progress.entry, plan.wanted);
      await readBack();
    }
    requireWanted();
    progress.confirmed = true;

    // Try a bind, because the write alone proves nothing: on a server with no password policy, it
    // succeeds and blocks nobody.
    if (plan.unproven.length === 0) return progress;
    const { kind, diagnostic } = await prove(directory, progress.entry, password || null);
    progress.proof = { kind, at: clock.now(), diagnostic };
    if (STATE_AFTER[kind] === 'NOT_ENFORCED')
      progress.failure = { fault: 'NOT_ENFORCED', diagnostic: diagnostic ?? '' };
  } catch (error) {
    return failed(services, progress, error);
  }
  return progress;
}

/** A suspension keeps the password, so there is none to probe with, and the server is asked instead. */
async function prove(
  directory: Directory,
  entry: AccountEntry,
  password: string | null,
): Promise<{ kind: HoldProof; diagnostic: string | null }> {
  if (password) {
    const { accepted, diagnostic } = await directory.tryBind(entry.dn, password);
    return { kind: accepted ? 'BIND_ACCEPTED' : 'BIND_REFUSED', diagnostic };
  }
  const bar = (await directory.readBars([entry])).get(entry.id) ?? 'UNKNOWN';
  return {
    kind: ({ REFUSES: 'READ_BACK', ADMITS: 'NO_POLICY', UNKNOWN: 'UNCONFIRMED' } as const)[bar],
    diagnostic: null,
  };
}
