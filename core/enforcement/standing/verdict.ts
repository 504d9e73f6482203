import { indexBy } from '../../platform/common/collections.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Reached } from '../../platform/directory/directory.ts';
import { isShut } from '../../platform/directory/shut.ts';
import { explain, explainInFull, type Failure } from '../../platform/tasks/failure.ts';
import { WHY, type Leftover } from './leftover.ts';
import type { Standing } from './standing.ts';

/** How far a claim that access has ended is true. */
export interface Verdict {
  remains: Leftover[];
  /** What could not be checked, and why. */
  unchecked: Text | null;
}

export type Answer = 'PROVEN' | 'REMAINS' | 'UNCHECKED';

export const NOT_YET_CHECKED: Verdict = {
  remains: [],
  unchecked: {
    pt: 'O diretório ainda não foi conferido.',
    en: 'The directory has not been checked yet.',
  },
};

/** What every account of the directory has, and nobody can take away, is listed but does not count. */
export function answerOf({ remains, unchecked }: Verdict): Answer {
  if (remains.some(({ whoActs }) => whoActs !== 'NOBODY')) return 'REMAINS';
  return unchecked ? 'UNCHECKED' : 'PROVEN';
}

interface Claim {
  /** They cannot sign in. `probed` if a bind with the valid password was refused. */
  barred?: { probed: boolean };
  /** They are in none of the groups that pass this test. */
  outOf?: (group: Reached) => boolean;
  /** Why Guarita's own writes for this person are failing. */
  writeFailure?: Failure | null | undefined;
}

/** Pure: holds a claim against what the directory shows. */
export function judgeClaim(
  { entries, groups, failure }: Standing,
  { barred, outOf, writeFailure }: Claim,
): Verdict {
  const ours: Cause = writeFailure
    ? { why: explainInFull(writeFailure), whoActs: 'DIRECTORY_ADMIN' }
    : { why: WHY.pending, whoActs: 'GUARITA' };
  const open = barred ? entries.filter(({ bar }) => bar === 'ADMITS') : [];
  const isUnknown =
    barred && entries.some(({ bar, isOwn }) => bar === 'UNKNOWN' && !(isOwn && barred.probed));
  const remains = [
    ...open.map((each) => entryLeftover(each, ours)),
    ...groups.filter((group) => outOf?.(group)).map((group) => groupLeftover(group, ours)),
  ];
  return {
    remains: [...indexBy(remains.reverse(), ({ id }) => id).values()].sort(
      (a, b) => a.kind.localeCompare(b.kind) || a.name.localeCompare(b.name),
    ),
    unchecked: failure ? explainInFull(failure) : isUnknown ? WHY.mayNotAsk : null,
  };
}

type Cause = Pick<Leftover, 'why' | 'whoActs'>;

function entryLeftover({ entry, isOwn }: Standing['entries'][number], ours: Cause): Leftover {
  const leftover = {
    kind: 'ENTRY' as const,
    id: entry.id,
    name: entry.isOutside ? entry.dn : entry.login,
  };
  if (isShut(entry))
    return { ...leftover, why: explain({ fault: 'NOT_ENFORCED' }), whoActs: 'DIRECTORY_ADMIN' };
  if (isOwn)
    return { ...leftover, ...ours, why: sentences(entry.isOutside && WHY.outside, ours.why) };
  return {
    ...leftover,
    why: WHY.sameCpf,
    whoActs: entry.isOutside ? 'DIRECTORY_ADMIN' : 'HELPDESK',
  };
}

function groupLeftover(
  { groupId: id, groupName: name, by, through, isFixed }: Reached,
  ours: Cause,
): Leftover {
  const whoActs = isFixed ? 'NOBODY' : 'DIRECTORY_ADMIN';
  if (by === 'NESTING')
    return { kind: 'NESTED_GROUP', id, name, why: WHY.through(through), whoActs };
  if (isFixed)
    return { kind: 'GROUP', id, name, why: explain({ fault: 'PRIMARY_GROUP' }), whoActs };
  if (by === 'NAME') return { kind: 'GROUP', id, name, ...ours };
  return {
    kind: 'GROUP',
    id,
    name,
    why: (by === 'RULE' ? WHY.rule : WHY.attribute)(through),
    whoActs,
  };
}
