import { listSystems } from '../../../core/access/catalogue/systems.ts';
import { announce } from '../../../core/credentials/password-age/advance.ts';
import { setEnforcement } from '../../../core/credentials/password-age/enforcement.ts';
import { getEnforcement } from '../../../core/credentials/password-age/reports.ts';
import { standings } from '../../../core/credentials/password-age/standing.ts';
import { storeStates } from '../../../core/credentials/password-age/states.ts';
import { savePolicy } from '../../../core/credentials/passwords/policies.ts';
import { addClosure } from '../../../core/identity/calendar/manage.ts';
import { commit } from '../../../core/platform/commit.ts';
import type { Context } from '../../../core/platform/context.ts';
import { asSystem } from '../../../core/platform/permissions/permit.ts';
import type { Cast } from '../cast.ts';

const ASSESSED = 1200;
const ONE_WEAK_IN = 40;
/**
 * If more emails than this would go out, the demo leaves enforcement off, to keep its inbox usable.
 */
const MAX_EMAILS = 1000;

/** The workers' first round then reminds and notifies those whose passwords are old. */
export async function seedPasswords({ security, admin }: Cast): Promise<void> {
  const year = admin.clock.now().getUTCFullYear();
  await addClosure(admin, {
    name: 'Recesso de fim de ano',
    firstDay: `${year}-12-20`,
    lastDay: `${year + 1}-01-06`,
    yearly: true,
  });
  await addClosure(admin, {
    name: 'Revolução Constitucionalista',
    firstDay: `${year}-07-09`,
    unitCode: 'PR-SP',
    yearly: true,
  });

  // Every persona's password meets both.
  await savePolicy(security, { unitCode: 'PR-RJ', figures: { minLength: 10, history: 8 } });
  const [system] = (await listSystems(security, { filter: { q: 'Perícias' } })).items;
  const figures = { minLength: 12, maxAgeDays: 150, adminMaxAgeDays: 60 };
  if (system) await savePolicy(security, { systemId: system.id, figures });

  await inventVerdicts(security);
  const { due, dueSoon } = await (await getEnforcement(security)).counts();
  if (due + dueSoon <= MAX_EMAILS) await setEnforcement(security, true);
}

/** Nobody knows the fictitious people's passwords, so their verdicts are fictitious too. */
async function inventVerdicts(context: Context): Promise<void> {
  const { query, inUse } = await standings(context);
  const found = await query.where(inUse).orderBy('accounts.cpf').limit(ASSESSED).execute();
  const assessed = found
    .filter(({ privileged }, index) => !privileged && index % 5 > 0)
    .map((standing, index) =>
      (index + 1) % ONE_WEAK_IN === 0
        ? ({ ...standing, verdict: 'WEAK', step: 'FORCED' } as const)
        : ({ ...standing, verdict: 'SOUND' } as const),
    );
  await commit(asSystem(context), async (change) => {
    await storeStates(
      change,
      assessed.map((each) => ({ account: each, state: each })),
    );
    await announce(change, assessed);
  });
}
