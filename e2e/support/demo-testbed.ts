import { newSecret } from '../../core/credentials/second-factor/totp.ts';
import type { Operators } from '../../server/demo/cast.ts';
import { PERSONA_ROLES, populate } from '../../server/demo/population.ts';
import { seed } from '../../server/demo/seed.ts';
import { seedHolds } from '../../server/demo/stories/holds.ts';
import { seedSuccession } from '../../server/demo/stories/succession.ts';
import { seedTechnical } from '../../server/demo/stories/technical.ts';
import { startTestbed } from './testbed.ts';

const PASSWORD = 'Demo-7-kq2Vw9xLm4Zt';

/** A testbed filled as the demo is, so that every list has rows. */
export async function startDemoTestbed(accounts = 400) {
  const { ldif, prms, logins } = populate(accounts, () => PASSWORD);
  const testbed = await startTestbed({ ldif });
  const operators = Object.fromEntries(
    PERSONA_ROLES.map((role) => [
      role,
      { login: logins[role], password: PASSWORD, totpSecret: newSecret(role).secret },
    ]),
  ) as Operators;
  const cast = await seed(testbed.services, operators, prms, [seedTechnical, seedSuccession]);
  if (cast) await seedHolds(cast);
  await testbed.settled();
  return { ...testbed, operators };
}
