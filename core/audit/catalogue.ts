import * as accounts from '../accounts/events.ts';
import { indexBy } from '../common/collections.ts';
import * as contracts from '../contracts/events.ts';
import * as departures from '../departures/events.ts';
import * as holds from '../holds/events.ts';
import * as permissions from '../permissions/events.ts';
import * as reconcile from '../reconcile/events.ts';
import * as recovery from '../recovery/events.ts';
import * as roles from '../roles/events.ts';
import * as rosters from '../rosters/events.ts';
import * as signIn from '../sign-in/events.ts';
import * as sync from '../sync/events.ts';
import * as transfers from '../transfers/events.ts';
import * as units from '../units/events.ts';
import type { EventType } from './event.ts';

const FEATURES: Record<string, EventType<unknown>>[] = [
  accounts,
  contracts,
  departures,
  holds,
  reconcile,
  permissions,
  recovery,
  roles,
  rosters,
  signIn,
  sync,
  transfers,
  units,
];

/** Every kind of event, by its action. */
export const EVENT_TYPES = indexBy(
  FEATURES.flatMap((events) => Object.values(events)),
  ({ action }) => action,
);
