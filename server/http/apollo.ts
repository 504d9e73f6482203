import { ApolloServer, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginLandingPageDisabled,
} from '@apollo/server/plugin/disabled';
import { ApolloArmor } from '@escape.tech/graphql-armor';
import type { Logger } from 'pino';
import type { GraphContext } from '../../graph/context.ts';
import { formatResolverError, withoutInput } from '../../graph/errors.ts';
import { resolvers, typeDefs } from '../../graph/schema.ts';

/** Apollo's `formatError` does not know the request's language, so a plugin words these. */
const wordErrors: ApolloServerPlugin<GraphContext> = {
  requestDidStart: async () => ({
    async willSendResponse({ response: { body }, errors, contextValue }) {
      if (body.kind !== 'single' || !errors?.some(({ path }) => path)) return;
      body.singleResult.errors = errors.map((error) => formatResolverError(error, contextValue));
    },
  }),
};

export async function startApollo(log: Logger): Promise<ApolloServer<GraphContext>> {
  const armor = new ApolloArmor({
    maxDepth: { n: 10 },
    maxAliases: { n: 15 },
    maxTokens: { n: 5000 },
    costLimit: { maxCost: 20_000 },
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
    persistedQueries: false,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    formatError: withoutInput,
    plugins: [
      ...armorPlugins,
      wordErrors,
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginCacheControlDisabled(),
    ],
  });
  await server.start();
  return server;
}
