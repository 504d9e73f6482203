import { PERSONA_ROLES, populate } from '../../server/demo/population.ts';
import { seed } from '../../server/demo/seed.ts';
import { seedHolds } from '../../server/demo/stories/holds.ts';
import { seedTechnical } from '../../server/demo/stories/technical.ts';
import type { Operators } from '../../server/demo/cast.ts';
import { newSecret } from '../../core/sign-in/totp.ts';
import { startStage } from './stage.ts';

const PASSWORD = 'Demo-7-kq2Vw9xLm4Zt';

/** A stage filled as the demo is, so that every list has rows. */
export async function startDemoStage(accounts = 400) {
  const { ldif, prms, logins } = populate(accounts, () => PASSWORD);
  const stage = await startStage({ ldif });
  const operators = Object.fromEntries(
    PERSONA_ROLES.map((role) => [
      role,
      { login: logins[role], password: PASSWORD, totpSecret: newSecret(role).secret },
    ]),
  ) as Operators;
  const cast = await seed(stage.services, operators, prms, [seedTechnical]);
  if (cast) await seedHolds(cast);
  await stage.settled();
  return { ...stage, operators };
}
