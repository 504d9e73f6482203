import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import type { Account } from '../core/identity/accounts/account.ts';
import { idsOf } from '../core/platform/common/collections.ts';
import { anyOf } from '../core/platform/database/database.ts';
import { accountTaskKinds } from '../core/platform/tasks/tasks.ts';
import { timed, until } from './figures.ts';
import { withClients } from './raw-directory.ts';
import type { World } from './world.ts';

export const BLOCK =
  'mutation ($id: ID!) { reportCompromise(accountId: $id, reason: THEFT) { id } }';
const BLOCK_MANY =
  'mutation ($ids: [ID!]!) { reportCompromises(accountIds: $ids, reason: THEFT) { id } }';

/** Binds with no pause between them would take a whole core from what they measure. */
export const POLL_MS = 1;

/** Times blocks through the API, on people who can all still sign in. */
export interface Stopwatch {
  /** People that nothing has touched yet. */
  take(amount: number): Account[];
  /** From the request until the person's own password is refused. The binds start after the answer. */
  block(victim?: Account): Promise<number>;
  /** Resolves with the answer. */
  blockMany(victims: Account[]): Promise<unknown>;
  /** Waits for a refused bind of each in turn. */
  untilRefused(victims: Account[], pauseMs?: number): Promise<void>;
}

export async function withStopwatch<Result>(
  world: World,
  work: (watch: Stopwatch) => Promise<Result>,
): Promise<Result> {
  const { blocked, byHand, leaving } = world.people.of;
  const untouched = await world.accountsOf([...blocked, ...byHand, ...leaving]);
  const helpdesk = await world.operator('HELPDESK');
  function take(amount: number): Account[] {
    if (untouched.length < amount) throw new Error('Nobody is left to block.');
    return untouched.splice(0, amount);
  }
  return withClients(world.ldap, (_, isRefused) => {
    // A connection carries one bind at a time.
    const oneAtATime = pLimit(1);
    const asks = (dn: string): Promise<boolean> => oneAtATime(isRefused, dn);
    async function untilRefused(victims: Account[], pauseMs = POLL_MS): Promise<void> {
      for (const { dn } of victims) await until(() => asks(dn), pauseMs);
    }
    return work({
      take,
      untilRefused,
      blockMany: (victims) => helpdesk.send(BLOCK_MANY, { ids: idsOf(victims) }),
      async block(victim = take(1)[0] as Account) {
        if (await asks(victim.dn)) throw new Error(`${victim.dn} is refused already.`);
        return timed(async () => {
          await helpdesk.send(BLOCK, { id: victim.id });
          await untilRefused([victim]);
        });
      },
    });
  });
}

/** Waits until no account is owed a change, and then for the work that follows one. */
export async function settled({ system }: World): Promise<void> {
  const owed = system.db
    .selectFrom('tasks')
    .select('kind')
    .where('kind', '=', anyOf(accountTaskKinds(system)))
    .limit(1);
  await until(async () => !(await owed.executeTakeFirst()), 50);
  await sleep(150);
}
