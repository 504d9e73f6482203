import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ACCOUNT_RULES, RESOLVERS } from './features.generated.ts';
import { resolveActions } from './identity/accounts/actions.ts';
import type { Resolvers } from './resolvers.generated.ts';

export const resolvers: Resolvers[] = [...RESOLVERS, resolveActions(ACCOUNT_RULES)];

const HERE = fileURLToPath(new URL('.', import.meta.url));

/** Each feature's SDL. schema.graphql is their sum, generated for readers and checked by CI. */
export const typeDefs: string[] = readdirSync(HERE, { recursive: true, encoding: 'utf8' })
  .filter((path) => path.endsWith('.graphql') && path !== 'schema.graphql')
  .map((path) => readFileSync(join(HERE, path), 'utf8'));
