import { generateCpf } from '@brazilian-utils/brazilian-utils';
import { expect } from 'vitest';
import { systemScene } from '../support/catalogue.ts';
import type { Operator, Testbed } from '../support/testbed.ts';
import { checkDrift, checkGrants, checkHolds, checkStatus, claimsAbout } from './claims.ts';
import type { Entry, Ledger, Someone } from './ledger.ts';
import { nextRound } from './rounds.ts';
import { truthOf } from './truth.ts';

export type UntidyWorld = Awaited<ReturnType<typeof newUntidyWorld>>;

/** Two new people, one with a CPF and one without, and four new groups for other tools to disturb. */
export async function newUntidyWorld(testbed: Testbed, owner: Operator, security: Operator) {
  const { admin } = testbed;
  const scene = await systemScene(testbed, { owner, levels: { OPERATE: { revertsDrift: true } } });

  async function entryOf({ dn, login, password }: Omit<Entry, 'hash'>): Promise<Entry> {
    const [hash = ''] = await admin.read(dn, 'userPassword');
    return { dn, login, password, hash };
  }

  const people: Someone[] = [];
  for (const cpf of [generateCpf(), undefined]) {
    const person = await testbed.person({ cpf });
    people.push({
      id: person.id,
      name: person.name,
      cpf,
      entry: await entryOf(person),
      deleted: null,
      twin: null,
      names: new Set([person.dn, person.login]),
      isUnseen: false,
      holds: new Set(),
      departureId: '',
    });
  }

  const { name } = scene.groups.READ;
  const logins = people.map(({ entry }) => entry.login);
  const team = await admin.addGroup({ name: `${name}-equipe`, members: [] });
  const unix = await admin.addGroup({ name: `${name}-unix`, kind: 'posixGroup', members: logins });
  await admin.addValue(scene.groups.READ.dn, 'member', team.dn);
  const ledger: Ledger = {
    people,
    strangers: [],
    groups: {
      READ: { dn: scene.groups.READ.dn, attribute: 'member', deleted: null },
      OPERATE: { dn: scene.groups.OPERATE.dn, attribute: 'member', deleted: null },
      TEAM: { dn: team.dn, attribute: 'member', deleted: null },
      UNIX: { dn: unix.dn, attribute: 'memberUid', deleted: null },
    },
  };

  async function compare(...checks: (typeof checkGrants)[]) {
    const api = await testbed.signedIn(security);
    for (const who of people) {
      const [claims, truth] = [await claimsAbout(api, who), await truthOf(testbed, ledger, who)];
      for (const each of checks) each(claims, truth, who, ledger);
    }
    for (const stranger of ledger.strangers)
      expect(await admin.binds(stranger.dn, stranger.password), 'a stranger’s bind').toBe(true);
  }

  /** Holds must be right after a read of changes and the watch that follows it, and all else after a full read. */
  async function check() {
    await nextRound(testbed);
    await nextRound(testbed);
    await compare(checkHolds);
    await testbed.sync();
    // The search for drift comes due.
    testbed.clock.advance({ minutes: 5 });
    await nextRound(testbed);
    await compare(checkHolds, checkStatus, checkGrants, checkDrift);
    for (const who of people) who.isUnseen = false;
  }

  return { testbed, scene, security, ledger, entryOf, check };
}
