import type { Account } from '../../identity/accounts/account.ts';
import {
  accessEnds,
  accessWaits,
  type AccessEnd,
  type AccessWait,
} from '../../identity/accounts/ends.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { conflict } from '../../platform/common/refusal.ts';
import { versionOf } from '../../platform/common/stale.ts';
import type { Services } from '../../platform/context.ts';
import { currentDepartures } from './departure.ts';
import type { Departure } from './tables.ts';

/** One person's end of access, before and after an operation. Null means that there is none. */
export interface EndMove {
  accountId: string;
  from: AccessEnd | null;
  to: AccessEnd | null;
  /** The time without access that they would have, until their contract starts. */
  wait: AccessWait | null;
}

export interface EndMoves {
  moved: EndMove[];
  /** The others whom the operation concerns. */
  kept: EndMove[];
  version: string;
}

/** What every operation that can move an end takes. */
export interface Reviewed {
  /** The `version` of the moves that the caller saw. The operation is refused if they differ now. */
  moves?: Maybe<string>;
  /** Set only by `previewMoves`. */
  isRehearsal?: boolean;
}

/** Undoes a rehearsal's transaction, and carries its result out. */
class Rehearsed extends Error {
  readonly moves: EndMoves;

  constructor(moves: EndMoves) {
    super('Only a rehearsal');
    this.moves = moves;
  }
}

/** Each account's one end of access, whether it is still to come or has come. */
export async function endsOf(
  services: Services,
  accountIds: readonly string[],
): Promise<Map<string, AccessEnd>> {
  const ends = await accessEnds(services, accountIds);
  for (const [id, { state, lastDay, effectiveAt }] of await currentDepartures(
    services,
    accountIds,
  )) {
    if (state !== 'SCHEDULED') ends.set(id, { lastDay, at: effectiveAt, reason: 'DEPARTED' });
  }
  return ends;
}

/** A scheduled notice with the day when access really ends, which its contract may bring forward. */
export function asItStands<Notice extends Departure>(
  notice: Notice,
  end: Maybe<AccessEnd>,
): Notice {
  return notice.state === 'SCHEDULED' && end
    ? { ...notice, lastDay: end.lastDay, effectiveAt: end.at }
    : notice;
}

/** An end that has come is told by its day alone, since "now" differs from preview to confirmation. */
function keyOf(end: AccessEnd | null): string {
  return end?.reason === 'DEPARTED' ? end.lastDay : (end?.at.toISOString() ?? '');
}

/** Runs `work` on locked accounts, and holds what it does to their ends against what was previewed. */
export async function movingEnds<Result>(
  change: Change,
  { moves, isRehearsal }: Reviewed,
  accounts: Account[],
  work: (change: Change) => Promise<Result>,
): Promise<Result> {
  if (moves == null && !isRehearsal) return work(change);
  const ids = idsOf(
    accounts.toSorted((a, b) => a.name.localeCompare(b.name) || a.id.localeCompare(b.id)),
  );
  const [before, waitsBefore] = [await endsOf(change, ids), await accessWaits(change, ids)];
  const result = await work(Object.assign({}, change, { isRehearsal }));
  const [after, waits] = [await endsOf(change, ids), await accessWaits(change, ids)];

  const all = ids.map((accountId) => ({
    accountId,
    from: before.get(accountId) ?? null,
    to: after.get(accountId) ?? null,
    wait: waits.get(accountId) ?? null,
  }));
  const hasMoved = ({ accountId, from, to, wait }: EndMove): boolean =>
    keyOf(from) !== keyOf(to) ||
    wait?.opensAt.getTime() !== waitsBefore.get(accountId)?.opensAt.getTime();
  const moved = all.filter(hasMoved);
  const version = versionOf(
    moved.map(({ accountId, from, to, wait }) => [
      accountId,
      keyOf(from),
      keyOf(to),
      wait?.opensAt.getTime(),
    ]),
  );
  if (isRehearsal)
    throw new Rehearsed({ moved, kept: all.filter((each) => !hasMoved(each)), version });
  if (moves === version) return result;
  throw conflict({
    pt: 'Os fins de acesso mudaram desde a prévia, e nada foi salvo. Confira a lista de novo.',
    en: 'The ends of access have changed since the preview, and nothing was saved. Check the list again.',
  });
}

/** Runs the operation itself and undoes it, so a preview cannot differ from what would be done. */
export async function previewMoves(
  operation: (rehearsal: Reviewed) => Promise<unknown>,
): Promise<EndMoves> {
  try {
    await operation({ isRehearsal: true });
  } catch (error) {
    if (error instanceof Rehearsed) return error.moves;
    throw error;
  }
  throw new Error('The operation did not go through movingEnds');
}
