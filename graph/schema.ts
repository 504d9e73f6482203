import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { catalogue } from './access/catalogue/resolvers.ts';
import { drift } from './access/drift/resolvers.ts';
import { access } from './access/requests/resolvers.ts';
import { reviews } from './access/reviews/resolvers.ts';
import { duties } from './access/separation-of-duties/resolvers.ts';
import { ageing } from './credentials/password-age/resolvers.ts';
import { passwords } from './credentials/passwords/resolvers.ts';
import { portal } from './credentials/questionnaire/resolvers.ts';
import { recovery } from './credentials/recovery/resolvers.ts';
import { signInResolvers } from './credentials/sign-in/resolvers.ts';
import { holds } from './enforcement/holds/resolvers.ts';
import { accounts } from './identity/accounts/resolvers.ts';
import { tokens } from './identity/api-tokens/resolvers.ts';
import { calendar } from './identity/calendar/resolvers.ts';
import { attempts } from './identity/failed-attempts/resolvers.ts';
import { roles } from './identity/roles/resolvers.ts';
import { substitutions } from './identity/substitutions/resolvers.ts';
import { sync } from './identity/sync/resolvers.ts';
import { units } from './identity/units/resolvers.ts';
import { compliance } from './oversight/compliance/resolvers.ts';
import { declarations } from './oversight/declarations/resolvers.ts';
import { evidence } from './oversight/evidence/resolvers.ts';
import { operations } from './oversight/operations/resolvers.ts';
import { audit } from './oversight/trail/resolvers.ts';
import { common } from './platform/common/resolvers.ts';
import type { Resolvers } from './resolvers.generated.ts';
import { contracts } from './workforce/contracts/resolvers.ts';
import { departures } from './workforce/departures/resolvers.ts';
import { rosters } from './workforce/rosters/resolvers.ts';
import { technical } from './workforce/technical-accounts/resolvers.ts';
import { transfers } from './workforce/transfers/resolvers.ts';

export const resolvers: Resolvers[] = [
  access,
  accounts,
  ageing,
  attempts,
  audit,
  calendar,
  catalogue,
  common,
  compliance,
  contracts,
  declarations,
  departures,
  drift,
  duties,
  evidence,
  holds,
  operations,
  passwords,
  portal,
  recovery,
  reviews,
  roles,
  rosters,
  signInResolvers,
  substitutions,
  sync,
  technical,
  tokens,
  transfers,
  units,
];

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** Each feature's SDL. schema.graphql is their sum, generated for readers and checked by CI. */
export const typeDefs: string[] = readdirSync(HERE, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.graphql') && path !== 'schema.graphql')
  .map((path) => readFileSync(join(HERE, path), 'utf8'));
