import type { Account } from '../../identity/accounts/account.ts';
import { isOutsider } from '../../identity/accounts/kinds.ts';
import type { AccessItem } from '../../identity/accounts/on-departure.ts';
import { authorizeAccount } from '../../identity/accounts/rule.ts';
import { groupsOf } from '../../identity/groups/groups.ts';
import type { Day } from '../../platform/common/days.ts';
import type { Maybe } from '../../platform/common/input.ts';
import type { Context, Services } from '../../platform/context.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import { currentDepartures } from './departure.ts';
import { describeEnded, whatWouldEnd } from './ended.ts';
import { groupItem, groupItems, type NamedGroup } from './groups.ts';
import { checkAgainstContract, noticeRule } from './notify.ts';
import type { Departure } from './tables.ts';
import { timingOf, type Timing } from './timing.ts';

export interface Preview extends Timing {
  needsProcessNumber: boolean;
  /** The notice that the person has already. */
  present: Departure | null;
  removes: AccessItem[];
}

export async function previewDeparture(
  context: Context,
  accountId: string,
  lastDay: Maybe<Day>,
): Promise<Preview> {
  const { account } = await authorizeAccount(context, noticeRule, accountId);
  await checkAgainstContract(context, account, lastDay);
  const ending = (await whatWouldEnd(context, [account.id])).get(account.id) ?? {};
  return {
    ...timingOf(lastDay ?? null, context.clock.now(), account.timeZone),
    needsProcessNumber: !isOutsider(account),
    present: (await currentDepartures(context, [account.id])).get(account.id) ?? null,
    removes: [
      ...(await groupItems(context, await presentGroups(context, account))),
      ...describeEnded(context, ending),
    ],
  };
}

/** The same read as the worker's, or the mirror if the directory is down. */
async function presentGroups(services: Services, { id, entryId }: Account): Promise<NamedGroup[]> {
  const { directory } = services;
  const mirrored = (await groupsOf(services, [id])).get(id) ?? [];
  try {
    const entries = await directory.readAccounts([entryId ?? '']);
    const suspected = mirrored.map((group) => ({ entryId: entryId ?? '', groupId: group.entryId }));
    const groups = await directory.readMemberships([...entries.values()], suspected);
    return groups
      .filter(({ isFixed }) => !isFixed)
      .sort((a, b) => a.groupName.localeCompare(b.groupName));
  } catch (error) {
    if (!(error instanceof DirectoryError)) throw error;
    return mirrored.map(({ entryId, name }) => ({ groupId: entryId, groupName: name }));
  }
}

export function removedBy(services: Services, { removedGroups, ended }: Departure): AccessItem[] {
  return [...removedGroups.map(groupItem), ...describeEnded(services, ended)];
}
