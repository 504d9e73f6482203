import type { Text } from '../common/text.ts';
import type { Person } from '../permissions/actor.ts';
import type { Place } from '../permissions/scope.ts';

export type Outcome = 'DONE' | 'DENIED' | 'FAILED';

/** What an event or a permission is about: an account, or only a unit. */
export type Subject = Place & (Person | { login?: never });

/** A kind of audit event. `Detail` is stored as JSON, and never holds a password or a code. */
export interface EventType<Detail> {
  /** A stable name, such as `hold.placed`. */
  action: string;
  outcome: Outcome;
  label: Text;
  /** What happened, with old and new values. It names neither the actor nor the account. */
  sentence(detail: Detail): Text;
}

/** For an event whose action says it all. */
export type NoDetail = Record<string, never>;

/** Each feature defines its events in its events.ts, and offers them in its feature.ts. */
export function defineEvent<Detail = NoDetail>(
  type: Omit<EventType<Detail>, 'outcome'> & { outcome?: Outcome },
): EventType<Detail> {
  return { outcome: 'DONE', ...type };
}
