import { commit } from '../../platform/commit.ts';
import { isOn, setSwitch } from '../../platform/common/switches.ts';
import type { Context, Services } from '../../platform/context.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { enforcementSet } from './events.ts';

export function isEnforced(services: Services): Promise<boolean> {
  return isOn(services, 'password-age');
}

/** Switching it off also withdraws the notices and Guarita's marks, so switching it on gives new notices. */
export async function setEnforcement(context: Context, enabled: boolean): Promise<void> {
  await commit(await authorize(context, 'password:manage'), async (change) => {
    const { db } = change;
    await setSwitch(change, 'password-age', enabled);
    if (!enabled) {
      await db
        .updateTable('passwordStates')
        .set({ step: null, notifiedAt: null, changeBy: null })
        .where('step', 'is not', null)
        .where('verdict', 'is distinct from', 'WEAK')
        .execute();
    }
    const owed = await db
      .selectFrom('passwordStates')
      .select('accountId')
      .where((eb) => (enabled ? eb('step', '=', 'FORCED') : eb('marked', '=', true)))
      .execute();
    for (const { accountId } of owed) change.schedule('require-change', accountId);
    change.audit(enforcementSet, null, { enabled });
    change.schedule('age-passwords', '');
  });
}
