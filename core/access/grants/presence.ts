import type { Group } from '../../identity/groups/groups.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import type { AccountEntry, Reached } from '../../platform/directory/directory.ts';
import { dnKey, loginKey } from '../../platform/directory/dn.ts';
import { explainInFull } from '../../platform/tasks/failure.ts';
import { groupIsGone } from '../catalogue/groups.ts';
import { grantsById } from './grants.ts';
import { isGroup, readGrants, type GrantReading } from './readings.ts';

/** Whether the directory shows the memberships that an active grant stands for. */
export interface Presence {
  answer: 'PRESENT' | 'MISSING' | 'UNCHECKED';
  why: Text | null;
}

const NO_ENTRY: Text = {
  pt: 'A conta não tem entrada no diretório.',
  en: 'The account has no entry in the directory.',
};

/** For each of these grants that is active. */
export async function presenceOfGrants(
  services: Services,
  ids: readonly string[],
): Promise<Map<string, Presence>> {
  const grants = [...(await grantsById(services, ids)).values()];
  const readings = await readGrants(
    services,
    grants.filter(({ state }) => state === 'ACTIVE'),
  );
  return new Map(readings.map((each) => [each.grant.id, judgePresence(each)]));
}

function judgePresence({ groups, entry, standing }: GrantReading): Presence {
  if (standing.failure) return { answer: 'UNCHECKED', why: explainInFull(standing.failure) };
  if (!entry) return { answer: 'MISSING', why: NO_ENTRY };
  const own = standing.groups.filter((each) => isOwnMembership(each, entry));
  const missing = groups.filter((group) => !own.some((each) => isGroup(each, group)));
  if (missing.length === 0) return { answer: 'PRESENT', why: null };
  return { answer: 'MISSING', why: sentences(...missing.map(whyMissing)) };
}

/** A former name that was left in a group lets nobody in, and a nested group is not what was granted. */
function isOwnMembership({ by, through }: Reached, entry: AccountEntry): boolean {
  if (by !== 'NAME') return by !== 'NESTING';
  const logins = [entry.login, ...entry.otherLogins].map(loginKey);
  return dnKey(through) === entry.dnKey || logins.includes(loginKey(through));
}

function whyMissing(group: Group): Text {
  if (group.removedAt) return groupIsGone(group);
  return {
    pt: `O diretório não mostra a conta no grupo ${group.name}.`,
    en: `The directory does not show the account in the group ${group.name}.`,
  };
}
