import { isDeepStrictEqual } from 'node:util';
import { commit, type Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { asId, type Maybe } from '../../platform/common/input.ts';
import { notFound } from '../../platform/common/refusal.ts';
import { refuseIfStale } from '../../platform/common/stale.ts';
import type { Text } from '../../platform/common/text.ts';
import { anyOf } from '../../platform/database/database.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { directMembers } from '../grants/adopt.ts';
import { regroupGrants } from '../grants/regroup.ts';
import { holdingsOf, type Holdings } from '../separation-of-duties/holdings.ts';
import { everyLevel, readCatalogue } from './entitlements.ts';
import { systemSaved } from './events.ts';
import { checkPrivilegedAmong, privilegedAmong } from './groups.ts';
import { storeEntitlements } from './levels.ts';
import { coversOf, movesBetween, type Cover, type Moves } from './moves.ts';
import { reasonsForSecurity } from './needs-security.ts';
import { newConflicts } from './new-conflicts.ts';
import { outlineSystem } from './outline.ts';
import { storeOwners, storeSystem } from './store.ts';
import { holdCatalogue, ownersOf, systemVersions } from './systems.ts';
import type { Entitlement, EntitlementTerms, System } from './tables.ts';

export interface SystemInput {
  name: string;
  description: string;
  ownerIds: string[];
  entitlements: EntitlementTerms[];
}

export interface SystemEdit {
  /** Without it, the system is new. */
  id?: Maybe<string>;
  input: SystemInput;
  /** The version that the editor saw. */
  version?: Maybe<string>;
}

/** The catalogue and the people concerned, on one side of an edit. */
export interface Snapshot {
  /** Of every system, retired ones too. */
  levels: Entitlement[];
  covers: Cover[];
  holdings: Map<string, Holdings>;
  ownerIds: string[];
  /** The administrator-level groups among those that the edit concerns. */
  privileged: Set<string>;
}

export interface Comparison extends Moves {
  systemId: string;
  was: Snapshot;
  is: Snapshot;
}

export interface Effects extends Comparison {
  system: System;
  /** How many people get a legacy grant for a group that they are in already. */
  adopted: number;
  /** The sentences of the system's outline that the edit removes, and those that it adds. */
  before: Text[];
  after: Text[];
  /** Who would come to have both sides of a conflict. Any of these stops the edit. */
  conflicts: Text[];
  /** Why security must approve. Empty for an ordinary edit. */
  needsSecurity: Text[];
}

/**
 * Makes the edit and measures what it did. The caller decides whether the change may stand.
 * `parties` are the accounts whose gain is the editor's.
 */
export async function applyEdit(
  change: Change,
  edit: SystemEdit,
  parties: string[],
): Promise<Effects> {
  const { input } = edit;
  const id = edit.id ? asId(edit.id) : null;
  await holdCatalogue(change, 'write');
  if (id) {
    const current = (await systemVersions(change, [id])).get(id);
    if (!current)
      throw notFound({ pt: 'Este sistema não existe.', en: 'There is no such system.' });
    refuseIfStale(current, edit.version);
  }
  const catalogue = await readCatalogue(change);
  const old = catalogue.filter(({ systemId }) => systemId === id);
  const groupIds = [
    ...new Set([...old, ...input.entitlements].flatMap((each) => each.groupIds.map(asId))),
  ];
  const outline = id ? await outlineSystem(change, id) : [];
  const holders = await change.db
    .selectFrom('grants')
    .select('accountId')
    .where('entitlementId', '=', anyOf(idsOf(old)))
    .where('origin', '=', 'REQUEST')
    .where('state', '<>', 'ENDED')
    .execute();
  const people = [...new Set([...parties, ...holders.map(({ accountId }) => accountId)])];
  const snapshot = async (systemId: string | null, privileged: Set<string>): Promise<Snapshot> => ({
    levels: await everyLevel(change),
    covers: await coversOf(change, groupIds, people),
    holdings: await holdingsOf(change, people),
    ownerIds: systemId ? idsOf((await ownersOf(change, [systemId])).get(systemId) ?? []) : [],
    privileged,
  });
  // Only a person's edit can need security, so only then is the directory asked.
  const was = await snapshot(
    id,
    parties.length > 0 ? await checkPrivilegedAmong(change, groupIds) : new Set(),
  );

  const system = await storeSystem(change, id, input);
  await storeOwners(change, system, input.ownerIds);
  await storeEntitlements(change, system, input.entitlements, catalogue);
  const newOutline = await outlineSystem(change, system.id);
  const [before, after] = [onlyIn(outline, newOutline), onlyIn(newOutline, outline)];
  change.audit(systemSaved, null, { name: system.name, before, after }, system.id);
  const adopted = await regroupGrants(change, catalogue, await readCatalogue(change));
  change.schedule('find-drift', '');

  const is = await snapshot(
    system.id,
    new Set([...was.privileged, ...(await privilegedAmong(change, groupIds))]),
  );
  const moves = movesBetween(was.covers, is.covers, await directMembers(change, groupIds, people));
  const comparison = { ...moves, systemId: system.id, was, is };
  return {
    ...comparison,
    system,
    adopted,
    before,
    after,
    conflicts: await newConflicts(change, comparison),
    needsSecurity: parties.length > 0 ? await reasonsForSecurity(change, comparison, parties) : [],
  };
}

function onlyIn(these: Text[], others: Text[]): Text[] {
  return these.filter((text) => !others.some((other) => isDeepStrictEqual(text, other)));
}

class Rehearsed extends Error {
  constructor(readonly effects: Effects) {
    super('The rehearsal is over');
  }
}

/** What the edit would do. It is made and rolled back, so a preview and a save cannot disagree. */
export async function rehearseEdit(
  permit: Permit,
  edit: SystemEdit,
  parties: string[],
): Promise<Effects> {
  try {
    return await commit<never>(permit, async (change) => {
      throw new Rehearsed(await applyEdit(change, edit, parties));
    });
  } catch (error) {
    if (error instanceof Rehearsed) return error.effects;
    throw error;
  }
}
