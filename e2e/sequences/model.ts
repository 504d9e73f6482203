import type { Role } from '../../core/platform/permissions/permissions.ts';

export type Part = Role | 'TOKEN';
export type HoldName = 'COMPROMISE' | 'SUSPENSION' | 'DEPARTURE';

/** Someone who makes calls. A null unit is national scope. */
export interface Party {
  id: string;
  part: Part;
  unit: string | null;
}

export const CLERKS: Part[] = ['REGISTRAR', 'ADMINISTRATION'];
export const DESKS: Part[] = ['HELPDESK', 'SECURITY'];

/** The unmet ones, among conditions that are keyed by what it means to fail them. */
const unmet = (conditions: Record<string, boolean>): string[] =>
  Object.keys(conditions).filter((name) => !conditions[name]);

/**
 * What has happened to one account, and why a direct call on it would be refused now. It shares no
 * code with Guarita, and never asks Guarita who is privileged.
 */
export class Standing {
  /** Each hold, and whether the account was privileged when it began. */
  holds = new Map<HoldName, boolean>();
  departure: { id: string; state: 'SCHEDULED' | 'IN_EFFECT' | 'FINAL' } | null = null;
  /** Roles and groups that were properly given. A departure keeps them aside, for a reversal. */
  roles = new Set<string>();
  groups = new Set<string>();
  isSubstitute = false;
  /** By any path, as a search of the directory last showed. */
  inAdminGroup = false;
  awaitsActivation = false;
  /** Whose code set the present password, and so who may know it. */
  passwordFrom: Party | null = null;
  /** The same, for the second factor. */
  factorFrom: Party | null = null;
  readonly id: string;
  isOutsider: boolean;
  unit: string;

  constructor(id: string, unit: string, isOutsider: boolean) {
    this.id = id;
    this.unit = unit;
    this.isOutsider = isOutsider;
  }

  get isHeld() {
    return this.holds.size > 0;
  }
  get hasLeft() {
    return this.holds.has('DEPARTURE');
  }
  get isOperator() {
    return this.roles.size > 0 || this.isSubstitute;
  }
  get isPrivileged() {
    return this.isOperator || this.inAdminGroup || [...this.holds.values()].includes(true);
  }

  /** The state in a few words, for the log and to tell a new situation from one already tried. */
  toString() {
    const { isOutsider, isSubstitute, inAdminGroup, awaitsActivation, isPrivileged } = this;
    const flags = { isOutsider, isSubstitute, inAdminGroup, awaitsActivation, isPrivileged };
    const set = Object.entries(flags).flatMap(([name, isSet]) => (isSet ? name : []));
    return [...set, ...[...this.holds.keys()].sort(), this.departure?.state ?? []].flat().join(' ');
  }

  isInScopeOf({ unit }: Party) {
    return unit === null || unit === this.unit;
  }

  hold(name: HoldName) {
    if (!this.holds.has(name)) this.holds.set(name, this.isPrivileged);
    this.isSubstitute = false;
    if (name !== 'SUSPENSION') this.factorFrom = null;
  }

  /** Registered again: the same login, with nothing of the old access. */
  startOver(unit: string) {
    this.holds.delete('DEPARTURE');
    this.roles.clear();
    this.groups.clear();
    Object.assign(this, {
      unit,
      isOutsider: true,
      departure: null,
      awaitsActivation: true,
      passwordFrom: null,
    });
  }

  againstRelease(by: Party) {
    return unmet({
      'the role ends no holds': DESKS.includes(by.part),
      'it is their own account': by.id !== this.id,
      'the account is privileged': by.part === 'SECURITY' || !this.isPrivileged,
    });
  }

  againstPassword(by: Party) {
    if (!CLERKS.includes(by.part))
      return [
        ...this.againstRelease(by),
        ...unmet({
          'the person has left': !this.hasLeft,
          'their code enrolled this operator’s second factor too':
            !this.isOperator || this.factorFrom?.id !== by.id,
        }),
      ];
    return unmet({
      'the account is in use': this.awaitsActivation,
      'the account is in another unit': this.isInScopeOf(by),
      'the account is privileged': !this.isPrivileged,
      [`a hold stands (${[...this.holds.keys()].join(', ')})`]: !this.isHeld,
    });
  }

  againstReturn(isSameName: boolean) {
    return unmet({
      'the cancellation is not final': this.departure?.state === 'FINAL',
      'the name differs': isSameName,
      'the account was not an outsider’s': this.isOutsider,
      'the account was privileged': !this.isPrivileged,
      'a block stands': !this.holds.has('COMPROMISE'),
      'a suspension stands': !this.holds.has('SUSPENSION'),
    });
  }

  againstFactor(by: Party) {
    return unmet({
      'it is their own account': by.id !== this.id,
      'their code set this operator’s password too':
        !this.isOperator || this.passwordFrom?.id !== by.id,
    });
  }
}
