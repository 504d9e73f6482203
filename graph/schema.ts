import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { access } from './access/resolvers.ts';
import { accounts } from './accounts/resolvers.ts';
import { ageing } from './ageing/resolvers.ts';
import { attempts } from './attempts/resolvers.ts';
import { audit } from './audit/resolvers.ts';
import { calendar } from './calendar/resolvers.ts';
import { catalogue } from './catalogue/resolvers.ts';
import { common } from './common/resolvers.ts';
import { compliance } from './compliance/resolvers.ts';
import { contracts } from './contracts/resolvers.ts';
import { declarations } from './declarations/resolvers.ts';
import { departures } from './departures/resolvers.ts';
import { drift } from './drift/resolvers.ts';
import { duties } from './duties/resolvers.ts';
import { evidence } from './evidence/resolvers.ts';
import { holds } from './holds/resolvers.ts';
import { operations } from './operations/resolvers.ts';
import { passwords } from './passwords/resolvers.ts';
import { portal } from './portal/resolvers.ts';
import { recovery } from './recovery/resolvers.ts';
import type { Resolvers } from './resolvers.generated.ts';
import { reviews } from './reviews/resolvers.ts';
import { roles } from './roles/resolvers.ts';
import { rosters } from './rosters/resolvers.ts';
import { signInResolvers } from './sign-in/resolvers.ts';
import { substitutions } from './substitutions/resolvers.ts';
import { sync } from './sync/resolvers.ts';
import { technical } from './technical/resolvers.ts';
import { tokens } from './tokens/resolvers.ts';
import { transfers } from './transfers/resolvers.ts';
import { units } from './units/resolvers.ts';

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
