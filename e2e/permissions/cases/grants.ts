import { anywhere, byId, type Case } from '../case.ts';
import { otherSystem, ownedSystem } from '../systems.ts';

const REVOKE = 'mutation ($id: ID!) { endGrant(id: $id, note: "Sem uso") { id } }';

const aGrant =
  (system: typeof ownedSystem): Case['on'] =>
  async (target, testbed) =>
    byId(await (await system(testbed)).grant(target, 'READ'));

export const cases: Case[] = [
  { query: '{ grants { total } }', allowed: 'signed-in' },
  { query: REVOKE, allowed: ['OWNER', 'SECURITY'], variables: anywhere(aGrant(ownedSystem)) },
  { query: REVOKE, allowed: ['SECURITY'], variables: anywhere(aGrant(otherSystem)) },
];
