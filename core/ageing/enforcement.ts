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

export async function isEnforced({ db }: Services): Promise<boolean> {
  const row = await db
    .selectFrom('switches')
    .select('enabled')
    .where('name', '=', SWITCH)
    .executeTakeFirst();
  return row?.enabled ?? false;
}

/** Switching it off also withdraws the notices, so that switching it on again gives new ones. */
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
        .where('verdict', 'is distinct from', 'WEAK')
        .execute();
    }
    change.audit(enforcementSet, null, { enabled });
    change.schedule('age-passwords', '');
  });
}
