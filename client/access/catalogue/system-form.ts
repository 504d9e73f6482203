import type {
  AccessLevel,
  AccountKind,
  EntitlementInput,
  SystemInput,
} from '../../platform/api/schema.generated.ts';
import { checkedIds } from '../../platform/forms/ChecklistInput.tsx';
import type { SystemDetailsFragment } from './catalogue.generated.ts';
import { durationOf, hoursOf } from './DurationInput.tsx';

export type SavedLevel = SystemDetailsFragment['entitlements'][number];
export type LevelValues = Record<Exclude<keyof EntitlementInput, 'level'> | 'offered', string>;
export type SystemValues = Record<'name' | 'description' | 'ownerIds', string> &
  Record<AccessLevel, LevelValues>;

export const LEVELS: AccessLevel[] = ['READ', 'OPERATE', 'ADMINISTER'];

/** What a new level starts with: the more it allows, the sooner it ends (Art. 4). */
const SUGGESTED_HOURS: Record<AccessLevel, Pick<SavedLevel, 'defaultHours' | 'maxHours'>> = {
  READ: { defaultHours: 180 * 24, maxHours: 365 * 24 },
  OPERATE: { defaultHours: 90 * 24, maxHours: 365 * 24 },
  ADMINISTER: { defaultHours: 4, maxHours: 90 * 24 },
};

const checked = (on?: boolean): string => (on ? 'on' : '');
const joinIds = (things: { id: string }[] = []): string => things.map(({ id }) => id).join(' ');

function levelValues(level: AccessLevel, system?: SystemDetailsFragment): LevelValues {
  const saved = system?.entitlements.find((each) => each.level === level);
  const { defaultHours, maxHours } = saved ?? SUGGESTED_HOURS[level];
  return {
    offered: checked(system ? saved !== undefined : level === 'READ'),
    description: saved?.description ?? '',
    groupIds: joinIds(saved?.groups),
    eligibleKinds: saved?.eligibleKinds.join(' ') ?? '',
    eligibleUnitCodes: saved?.eligibleUnitCodes.join(' ') ?? '',
    defaultHours: durationOf(defaultHours),
    maxHours: durationOf(maxHours),
    privileged: checked(saved?.privileged),
    revertsDrift: checked(saved?.revertsDrift),
  };
}

export function valuesOf(system?: SystemDetailsFragment): SystemValues {
  return {
    name: system?.name ?? '',
    description: system?.description ?? '',
    ownerIds: joinIds(system?.owners),
    READ: levelValues('READ', system),
    OPERATE: levelValues('OPERATE', system),
    ADMINISTER: levelValues('ADMINISTER', system),
  };
}

function levelInput(level: AccessLevel, values: LevelValues): EntitlementInput {
  return {
    level,
    description: values.description,
    groupIds: checkedIds(values.groupIds),
    eligibleKinds: checkedIds(values.eligibleKinds) as AccountKind[],
    eligibleUnitCodes: checkedIds(values.eligibleUnitCodes),
    defaultHours: hoursOf(values.defaultHours),
    maxHours: hoursOf(values.maxHours),
    privileged: values.privileged !== '',
    revertsDrift: values.revertsDrift !== '',
  };
}

export function inputOf(values: SystemValues): SystemInput {
  const offered = LEVELS.filter((level) => values[level].offered);
  return {
    name: values.name,
    description: values.description,
    ownerIds: checkedIds(values.ownerIds),
    entitlements: offered.map((level) => levelInput(level, values[level])),
  };
}
