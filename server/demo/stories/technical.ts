import { sql } from 'kysely';
import { listSystems } from '../../../core/access/catalogue/systems.ts';
import { declareSystem } from '../../../core/oversight/declarations/declare.ts';
import { decideRisk, risksOf } from '../../../core/oversight/declarations/risks.ts';
import type { Statement } from '../../../core/oversight/declarations/tables.ts';
import { createTechnicalAccount } from '../../../core/workforce/technical-accounts/save.ts';
import type { Cast } from '../cast.ts';

/** They count among the demo's accounts. */
export const TECHNICAL_ACCOUNTS = 3;

const SOUND: Statement = {
  authentication: 'DIRECTORY',
  secondFactor: true,
  individualLogins: true,
  delegation: true,
  storage: 'NONE',
  salted: false,
  encryptedTransport: true,
  maxLength: null,
};

/** The last system of the catalogue is left undeclared. */
const DECLARED: Partial<Statement>[] = [
  { secondFactor: false },
  { authentication: 'OWN', secondFactor: false, storage: 'SHA1', salted: true, maxLength: 12 },
  { authentication: 'SSO' },
  {},
  { authentication: 'SSO' },
];

/** Their secrets are left for the visitor to generate, since each is shown only once. */
export async function seedTechnical({ security, owner, helpdesk }: Cast): Promise<void> {
  const { items: systems } = await listSystems(security, {});
  const responsibleId = owner.actor.person?.id ?? '';
  for (const { id, name, search } of systems.slice(-2)) {
    await createTechnicalAccount(
      security,
      {
        kind: 'APPLICATION',
        name: `${name} (fictício)`,
        login: `app.${search.split(' ')[0]}`,
        unitCode: 'PGR',
      },
      { purpose: `A entrada de todos no sistema ${name}.`, responsibleId, systemId: id },
    );
  }
  const { id } = await createTechnicalAccount(
    security,
    {
      kind: 'EQUIPMENT',
      name: 'Roteador de borda (fictício)',
      login: 'eqp.borda',
      unitCode: 'PR-SP',
    },
    {
      purpose: 'A administração remota do roteador da PR-SP.',
      responsibleId: helpdesk.actor.person?.id ?? '',
      addresses: ['192.0.2.0/28', '2001:db8:10::/48'],
    },
  );
  const lastAt = security.clock.now();
  await security.db
    .insertInto('equipmentBinds')
    .values({ accountId: id, address: '203.0.113.7', lastAt })
    .execute();

  for (const [index, differences] of DECLARED.entries()) {
    const systemId = systems[index]?.id;
    if (!systemId) continue;
    await declareSystem(owner, systemId, { ...SOUND, ...differences });
    const [risk] = (await risksOf(security, [systemId])).get(systemId) ?? [];
    const reviewOn = `${lastAt.getUTCFullYear() + 1}-06-30`;
    const note = 'Só na rede interna, e a migração está contratada.';
    if (risk) await decideRisk(security, risk.id, { accept: true, note, reviewOn });
  }

  // Nobody fictitious ever signs in, so their last use is fictitious too.
  await sql`insert into last_binds
    select id, ${lastAt}::timestamptz - interval '1 day' * 400 * power(abs(hashtext(login)) / 2e9, 12)
    from accounts where entry_id is not null and hashtext(name) % 20 <> 0
    on conflict do nothing`.execute(security.db);
}
