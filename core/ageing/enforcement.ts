import { commit } from '../commit.ts';
import type { Context, Services } from '../context.ts';
import { authorize } from '../permissions/authorize.ts';
import { enforcementSet } from './events.ts';

declare module '../database/database.ts' {
  interface Tables {
    /** A switch with no row is off. */
    switches: { name: string; enabled: boolean };
  }
}

const SWITCH = 'password-age';

/** Within a change, the answer holds until that change ends. */
export async function isEnforced({ db }: Services): Promise<boolean> {
  const row = await db
    .selectFrom('switches')
    .select('enabled')
    .where('name', '=', SWITCH)
    .$if(db.isTransaction, (query) => query.forShare())
    .executeTakeFirst();
  return row?.enabled ?? false;
}

/** Switching it off also withdraws the notices and Guarita's marks, so switching it on gives new notices. */
export async function setEnforcement(context: Context, enabled: boolean): Promise<void> {
  await commit(await authorize(context, 'password:manage'), async (change) => {
    const { db } = change;
    await db
      .insertInto('switches')
      .values({ name: SWITCH, enabled })
      .onConflict((conflict) => conflict.column('name').doUpdateSet({ enabled }))
      .execute();
    if (!enabled) {
      await db
        .updateTable('passwordStates')
        .set({ stage: null, notifiedAt: null, changeBy: null })
        .where('stage', 'is not', null)
        .where('verdict', 'is distinct from', 'WEAK')
        .execute();
    }
    const owed = await db
      .selectFrom('passwordStates')
      .select('accountId')
      .where((eb) => (enabled ? eb('stage', '=', 'FORCED') : eb('marked', '=', true)))
      .execute();
    for (const { accountId } of owed) change.schedule('require-change', accountId);
    change.audit(enforcementSet, null, { enabled });
    change.schedule('age-passwords', '');
  });
}
