import { storeSecondFactor } from '../../core/credentials/second-factor/totp.ts';
import { grantRole } from '../../core/identity/roles/manage.ts';
import { syncAll } from '../../core/identity/sync/read-directory.ts';
import { createUnit } from '../../core/identity/units/manage.ts';
import { commit } from '../../core/platform/commit.ts';
import type { Services } from '../../core/platform/context.ts';
import { asSystem } from '../../core/platform/permissions/permit.ts';
import { castOf, personaAccount, roleOf, type Cast, type Operators } from './cast.ts';
import { PERSONA_ROLES } from './population.ts';
import { seedAccess, seedProposal } from './stories/access.ts';
import { seedAttempts } from './stories/attempts.ts';
import { seedCompliance } from './stories/compliance.ts';
import { seedContracts } from './stories/contracts.ts';
import { seedDrift } from './stories/drift.ts';
import { seedPasswords } from './stories/passwords.ts';
import { seedReviews } from './stories/reviews.ts';
import { seedRosters } from './stories/rosters.ts';
import { seedSubstitutions } from './stories/substitutions.ts';
import { seedTokens } from './stories/tokens.ts';
import type { Prm } from './workplaces.ts';

/** Each gives one feature its demo data, through the same operations that people use. */
const STORIES: ((cast: Cast) => Promise<void>)[] = [
  seedAccess,
  seedReviews,
  seedContracts,
  seedRosters,
  seedDrift,
  seedSubstitutions,
  seedPasswords,
  seedAttempts,
  seedTokens,
];

/**
 * Fills a new demo in one transaction, so a start that is cut short leaves nothing half done. It
 * gives the cast for the stories that need workers, or null if the demo was filled before.
 */
export async function seed(
  services: Services,
  operators: Operators,
  prms: Prm[],
  extraStories: typeof STORIES,
): Promise<Cast | null> {
  if (await services.db.selectFrom('roleAssignments').select('id').executeTakeFirst()) return null;
  await syncAll(services);
  await commit(asSystem(services), async (change) => {
    for (const { code, ...unit } of prms) await createUnit(change, code, unit);
    for (const persona of PERSONA_ROLES) {
      const { login, totpSecret } = operators[persona];
      const { id } = await personaAccount(change, login);
      await grantRole(change, { accountId: id, ...roleOf(persona) });
      await storeSecondFactor(change, id, totpSecret, 0);
    }
    const cast = await castOf(change, operators);
    for (const story of [...STORIES, ...extraStories]) await story(cast);
  });
  await seedCompliance(services);
  const cast = await castOf(services, operators);
  await seedProposal(cast);
  return cast;
}
