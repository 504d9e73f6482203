import type { Generated, Selectable } from 'kysely';
import type { Day } from '../../platform/common/days.ts';
import type { Role } from '../../platform/permissions/permissions.ts';

export type SubstitutionState = 'SCHEDULED' | 'ACTIVE' | 'ENDED';

export type EndReason =
  | 'PERIOD_OVER'
  | 'ENDED_EARLY'
  | 'ROLE_LOST'
  | 'HOLDER_BARRED'
  | 'HOLDER_LEFT'
  | 'SUBSTITUTE_BARRED'
  | 'SUBSTITUTE_LEFT';

/** One role of one holder, lent to one person for a period. */
interface SubstitutionsTable {
  id: Generated<string>;
  holderId: string;
  substituteId: string;
  /** Null once the holder has lost the role. Granting it again makes another assignment. */
  assignmentId: string | null;
  role: Role;
  unitCode: string | null;
  /** In the holder's time zone. */
  firstDay: Day;
  lastDay: Day;
  startsAt: Date;
  endsAt: Date;
  note: string | null;
  namedAt: Date;
  /** When the end was recorded. The role stops working without waiting for that. */
  endedAt: Date | null;
  endReason: EndReason | null;
  endedBy: string | null;
}

export type Substitution = Selectable<SubstitutionsTable> & { state: SubstitutionState };

declare module '../../platform/database/database.ts' {
  interface Tables {
    substitutions: SubstitutionsTable;
  }
}
