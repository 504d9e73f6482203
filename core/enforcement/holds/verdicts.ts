import { sql } from 'kysely';
import type { Account } from '../../identity/accounts/account.ts';
import type { Located } from '../../identity/accounts/names.ts';
import { holdersOf } from '../../identity/roles/holders.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import type { Services } from '../../platform/context.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { Bar } from '../../platform/directory/directory.ts';
import { bulleted, mailEach } from '../../platform/mail/outbox.ts';
import type { Failure } from '../../platform/tasks/failure.ts';
import { describeLeftover } from '../standing/leftover.ts';
import { standingOf, type Standing } from '../standing/standing.ts';
import { answerOf, judgeClaim, NOT_YET_CHECKED, type Verdict } from '../standing/verdict.ts';
import { proofWithdrawn } from './events.ts';
import type { Hold } from './hold.ts';

/** A held person with their entry, and why the writes for them are failing, if they are. */
export interface Held extends Located {
  holds: Hold[];
  writeFailure?: Failure | null | undefined;
}

/** A hold, and what the directory shows of it now. */
export interface Reading {
  account: Account;
  hold: Hold;
  verdict: Verdict;
  ownBar: Bar | undefined;
}

/** A hold that was lifted since its last reading is not proven by that reading. */
export function verdictOf({ verdict, state }: Pick<Hold, 'verdict' | 'state'>): Verdict {
  if (!verdict) return NOT_YET_CHECKED;
  const isStale = state !== 'VERIFIED' && state !== 'RELEASED' && answerOf(verdict) === 'PROVEN';
  return isStale ? { ...verdict, unchecked: NOT_YET_CHECKED.unchecked } : verdict;
}

/** About the table `holds`: the bar is not proven, or something remains that someone can take away. */
export const LEAVES_ACCESS = sql<boolean>`(holds.state <> 'VERIFIED'
      or coalesce(jsonb_path_exists(holds.verdict, '$.remains[*] ? (@.whoActs != "NOBODY")'), false))`;

/** About the table `holds`: in force, and its verdict is not `PROVEN`. */
export const IS_UNPROVEN = sql<boolean>`(holds.released_at is null
      and (${LEAVES_ACCESS} or holds.verdict is null or holds.verdict ->> 'unchecked' is not null))`;

/** Every hold claims that the person cannot sign in. A departure also claims that they are in no group. */
export async function readVerdicts(services: Services, people: Held[]): Promise<Reading[]> {
  if (people.length === 0) return [];
  const hourOf = (at: Date | null): string | undefined => at?.toISOString().slice(0, 13);
  const hour = hourOf(services.clock.now());
  const standings = await standingOf(
    services,
    people.map(({ account, entry, holds }) => ({
      account,
      entry,
      groups: holds.some(({ kind }) => kind === 'DEPARTURE'),
      otherIds: idsOf(
        holds.flatMap((hold) => verdictOf(hold).remains).filter(({ kind }) => kind === 'ENTRY'),
      ),
      // Never at a hold's first reading: without an index, that search would keep the next block waiting.
      thorough:
        holds.every(({ verdict }) => verdict) &&
        holds.some(({ searchedAt }) => hourOf(searchedAt) !== hour),
    })),
  );
  return people.flatMap(({ account, holds, writeFailure }) => {
    const standing = standings.get(account.id) as Standing;
    const barred = { probed: holds.some(({ proof }) => proof === 'BIND_REFUSED') };
    const ownBar = standing.entries.find(({ isOwn }) => isOwn)?.bar;
    return holds.map((hold) => {
      const verdict = judgeClaim(standing, {
        barred,
        outOf: () => hold.kind === 'DEPARTURE',
        writeFailure,
      });
      // A reading that failed disproves nothing that was found before.
      if (standing.failure && verdict.remains.length === 0)
        verdict.remains = verdictOf(hold).remains;
      return { account, hold, verdict, ownBar };
    });
  });
}

/** The gate reads back shut, but the server has since stopped enforcing it. */
export function isDisproved({ hold, ownBar }: Reading): boolean {
  return hold.state === 'VERIFIED' && ownBar === 'ADMITS';
}

/** Writes the readings on the receipts, and tells security of whatever an earlier reading did not show. The caller holds the accounts' locks. */
export async function storeVerdicts(change: Change, readings: Reading[]): Promise<void> {
  if (readings.length === 0) return;
  const rows = readings.map((reading) => ({
    id: reading.hold.id,
    verdict: reading.verdict,
    ...(isDisproved(reading)
      ? { state: 'NOT_ENFORCED', proof: 'NO_POLICY' }
      : { state: null, proof: null }),
  }));
  await sql`
    update holds set verdict = new.verdict, checked_at = ${change.now},
      state = coalesce(new.state, holds.state), proof = coalesce(new.proof, holds.proof)
    from ${recordSet('holds', rows)} new
    where holds.id = new.id and holds.released_at is null`.execute(change.db);

  const lines: string[] = [];
  for (const reading of readings) {
    const { account, hold, verdict } = reading;
    if (isDisproved(reading)) change.schedule('reconcile-at-once', account.id);
    else if (!hold.verdict) continue;
    const known = idsOf(verdictOf(hold).remains);
    const fresh = verdict.remains
      .filter(({ id, whoActs }) => !known.includes(id) && whoActs !== 'NOBODY')
      .map(describeLeftover);
    if (fresh.length === 0) continue;
    change.audit(proofWithdrawn, account, { kind: hold.kind, remains: fresh }, hold.id);
    lines.push(...fresh.map(({ pt }) => `${account.name} (${account.login}). ${pt}`));
  }
  if (lines.length === 0) return;
  await mailEach(change, await holdersOf(change, 'SECURITY', null), {
    subject: 'Um bloqueio ou desligamento deixou de estar comprovado',
    paragraphs: [
      'O diretório agora mostra acessos que antes não mostrava:',
      bulleted([...new Set(lines)]),
      `${change.policy.publicUrl}/bloqueios`,
    ],
  });
}
