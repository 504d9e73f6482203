import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloArmor } from '@escape.tech/graphql-armor';
import type { Logger } from 'pino';
import { formatError } from '../../graph/errors.ts';
import type { GraphContext } from '../../graph/platform/context.ts';
import { resolvers, typeDefs } from '../../graph/schema.ts';
import { readTogether } from './batch.ts';
import { costLimit } from './cost-limit.ts';

/** Apollo's `formatError` knows neither the request nor its language, so a plugin words errors. */
const wordErrors: ApolloServerPlugin<GraphContext> = {
  requestDidStart: async () => ({
    async willSendResponse({
      response: { body },
      errors,
      contextValue,
      schema,
      document,
      request,
    }) {
      if (body.kind !== 'single' || !errors) return;
      const asked = { schema, document, variables: request.variables };
      body.singleResult.errors = errors.map((error) => formatError(error, asked, contextValue));
    },
  }),
};

export async function startApollo(log: Logger): Promise<ApolloServer<GraphContext>> {
  const armor = new ApolloArmor({
    maxDepth: { n: 10, flattenFragments: true },
    maxAliases: { n: 15 },
    // Its own parser turns every syntax error into a 500. `parseOptions` has the same limit.
    maxTokens: { enabled: false },
    // Introspection is open, so a suggestion gives nothing away.
    blockFieldSuggestion: { enabled: false },
    // Its own cost does not count a page's rows.
    costLimit: { enabled: false },
  }).protect();
  // graphql-armor names Apollo's CommonJS types, which TypeScript keeps apart from the ES ones.
  const armorPlugins = armor.plugins as unknown as ApolloServerPlugin[];
  const server = new ApolloServer<GraphContext>({
    ...armor,
    typeDefs,
    resolvers,
    logger: log,
    introspection: true,
    csrfPrevention: true,
    allowBatchedHttpRequests: true,
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    parseOptions: { maxTokens: 5000 },
    plugins: [
      ...armorPlugins,
      readTogether,
      costLimit,
      wordErrors,
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginCacheControlDisabled(),
    ],
  });
  await server.start();
  return server;
}
