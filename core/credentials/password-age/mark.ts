import type { Services } from '../../platform/context.ts';
import { isEnforced } from './enforcement.ts';
import { isPresentPassword } from './states.ts';

/**
 * Sets the directory's must-change mark on a password whose change is forced, so that other
 * applications demand the change too. When the change is no longer forced, it removes the mark, but
 * only if Guarita set it.
 */
export async function requireChangeInDirectory(
  services: Services,
  accountId: string,
): Promise<void> {
  const { db, directory } = services;
  const state = await db
    .selectFrom('passwordStates as state')
    .innerJoin('accounts', (join) => join.on(isPresentPassword))
    .select(['entryId', 'stamp', 'step', 'marked'])
    .where('accountId', '=', accountId)
    .executeTakeFirst();
  const required = state?.step === 'FORCED' && (await isEnforced(services));
  if (!state?.entryId || directory.isReadOnly || !(required || state.marked)) return;

  const entry = (await directory.readAccounts([state.entryId])).get(state.entryId);
  if (!entry || entry.isProtected) return;
  const setAt = entry.passwordChangedAt ?? state.stamp;
  const isSamePassword = setAt?.getTime() === state.stamp?.getTime();
  const changed = isSamePassword && (await directory.requirePasswordChange(entry, required));
  if (required && !changed) return;
  await db
    .updateTable('passwordStates')
    .set({ marked: required })
    .where('accountId', '=', accountId)
    .execute();
}
