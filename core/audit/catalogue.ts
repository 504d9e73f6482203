import * as accounts from '../accounts/events.ts';
import * as ageing from '../ageing/events.ts';
import * as erasure from '../erasure/events.ts';
import * as evidence from '../evidence/events.ts';
import * as operations from '../operations/events.ts';
import * as restore from '../restore/events.ts';
import * as tokens from '../tokens/events.ts';
import * as audit from './events.ts';
import * as calendar from '../calendar/events.ts';
import * as catalogue from '../catalogue/events.ts';
import { indexBy } from '../common/collections.ts';
import * as contracts from '../contracts/events.ts';
import * as declarations from '../declarations/events.ts';
import * as departures from '../departures/events.ts';
import * as drift from '../drift/events.ts';
import * as duties from '../duties/events.ts';
import * as grants from '../grants/events.ts';
import * as holds from '../holds/events.ts';
import * as passwords from '../passwords/events.ts';
import * as permissions from '../permissions/events.ts';
import * as questionnaire from '../questionnaire/events.ts';
import * as reconcile from '../reconcile/events.ts';
import * as recovery from '../recovery/events.ts';
import * as requests from '../requests/events.ts';
import * as reviews from '../reviews/events.ts';
import * as roles from '../roles/events.ts';
import * as rosters from '../rosters/events.ts';
import * as signIn from '../sign-in/events.ts';
import * as substitutions from '../substitutions/events.ts';
import * as sync from '../sync/events.ts';
import * as technical from '../technical/events.ts';
import * as transfers from '../transfers/events.ts';
import * as units from '../units/events.ts';
import type { EventType } from './event.ts';

const FEATURES: Record<string, EventType<unknown>>[] = [
  accounts,
  ageing,
  audit,
  calendar,
  catalogue,
  contracts,
  declarations,
  departures,
  drift,
  duties,
  erasure,
  evidence,
  grants,
  holds,
  operations,
  passwords,
  permissions,
  questionnaire,
  reconcile,
  recovery,
  requests,
  restore,
  reviews,
  roles,
  rosters,
  signIn,
  substitutions,
  sync,
  technical,
  tokens,
  transfers,
  units,
];

/** Every kind of event, by its action. */
export const EVENT_TYPES = indexBy(
  FEATURES.flatMap((events) => Object.values(events)),
  ({ action }) => action,
);
