import * as catalogue from '../../access/catalogue/events.ts';
import * as drift from '../../access/drift/events.ts';
import * as grants from '../../access/grants/events.ts';
import * as requests from '../../access/requests/events.ts';
import * as reviews from '../../access/reviews/events.ts';
import * as duties from '../../access/separation-of-duties/events.ts';
import * as ageing from '../../credentials/password-age/events.ts';
import * as passwords from '../../credentials/passwords/events.ts';
import * as questionnaire from '../../credentials/questionnaire/events.ts';
import * as recovery from '../../credentials/recovery/events.ts';
import * as signIn from '../../credentials/sign-in/events.ts';
import * as holds from '../../enforcement/holds/events.ts';
import * as reconcile from '../../enforcement/reconcile/events.ts';
import * as accounts from '../../identity/accounts/events.ts';
import * as tokens from '../../identity/api-tokens/events.ts';
import * as calendar from '../../identity/calendar/events.ts';
import * as roles from '../../identity/roles/events.ts';
import * as substitutions from '../../identity/substitutions/events.ts';
import * as sync from '../../identity/sync/events.ts';
import * as units from '../../identity/units/events.ts';
import type { EventType } from '../../platform/audit/event.ts';
import * as audit from '../../platform/audit/events.ts';
import { indexBy } from '../../platform/common/collections.ts';
import * as permissions from '../../platform/permissions/events.ts';
import * as contracts from '../../workforce/contracts/events.ts';
import * as departures from '../../workforce/departures/events.ts';
import * as rosters from '../../workforce/rosters/events.ts';
import * as technical from '../../workforce/technical-accounts/events.ts';
import * as transfers from '../../workforce/transfers/events.ts';
import * as declarations from '../declarations/events.ts';
import * as erasure from '../erasure/events.ts';
import * as evidence from '../evidence/events.ts';
import * as operations from '../operations/events.ts';
import * as restore from '../restore/events.ts';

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
