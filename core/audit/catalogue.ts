import * as accounts from '../accounts/events.ts';
import { indexBy } from '../common/collections.ts';
import * as holds from '../holds/events.ts';
import * as permissions from '../permissions/events.ts';
import * as recovery from '../recovery/events.ts';
import * as roles from '../roles/events.ts';
import * as signIn from '../sign-in/events.ts';
import * as sync from '../sync/events.ts';
import * as units from '../units/events.ts';
import type { EventType } from './event.ts';

const FEATURES: Record<string, EventType<unknown>>[] = [
  accounts,
  holds,
  permissions,
  recovery,
  roles,
  signIn,
  sync,
  units,
];

/** Every kind of event, by its action. */
export const EVENT_TYPES = indexBy(
  FEATURES.flatMap((events) => Object.values(events)),
  ({ action }) => action,
);
