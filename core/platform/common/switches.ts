import type { Services } from '../context.ts';

export type Switch = 'password-age' | 'restored';

declare module '../database/database.ts' {
  interface Tables {
    /** A switch with no row is off. */
    switches: { name: Switch; enabled: boolean };
  }
}

/**
 * Inside a transaction it locks the switch's row, so the answer stays true until the transaction
 * ends.
 */
export async function isOn({ db }: Pick<Services, 'db'>, name: Switch): Promise<boolean> {
  const row = await db
    .selectFrom('switches')
    .select('enabled')
    .where('name', '=', name)
    .$if(db.isTransaction, (query) => query.forShare())
    .executeTakeFirst();
  return row?.enabled ?? false;
}

export async function setSwitch(
  { db }: Pick<Services, 'db'>,
  name: Switch,
  enabled: boolean,
): Promise<void> {
  await db
    .insertInto('switches')
    .values({ name, enabled })
    .onConflict((conflict) => conflict.column('name').doUpdateSet({ enabled }))
    .execute();
}
