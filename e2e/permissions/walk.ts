import { ApolloServer } from '@apollo/server';
import {
  buildSchema,
  getNamedType,
  isObjectType,
  isRequiredArgument,
  type GraphQLField,
  type GraphQLObjectType,
} from 'graphql';
import type { Context } from '../../core/platform/context.ts';
import { createGraphContext } from '../../graph/platform/context.ts';
import { resolvers, typeDefs } from '../../graph/schema.ts';

export type Field = GraphQLField<unknown, unknown>;
export type Row = Record<string, unknown> & { __typename: string };

export const schema = buildSchema(typeDefs.join('\n'));
export const queries = Object.values(schema.getQueryType()?.getFields() ?? {});
// The product's resolvers without its limits, which a query for everything would exceed.
const server = new ApolloServer({ typeDefs, resolvers });

/** Every scalar of `type`, and every link that the query has not followed yet. */
function selection(type: GraphQLObjectType, followed: Set<string>): string {
  const fields = Object.values(type.getFields()).filter(
    ({ args }) => !args.some(isRequiredArgument),
  );
  const isLink = (field: Field) => isObjectType(getNamedType(field.type));
  const links = fields.filter((field) => isLink(field) && !followed.has(`${type}.${field.name}`));
  for (const { name } of links) followed.add(`${type}.${name}`);
  return `{ __typename ${[
    ...fields.filter((field) => !isLink(field)).map(({ name }) => name),
    ...links.map(
      (link) => link.name + selection(getNamedType(link.type) as GraphQLObjectType, followed),
    ),
  ].join(' ')} }`;
}

/** Asks `field` for everything that it leads to. */
export async function askAll(context: Context, field: Field, variables: Record<string, unknown>) {
  const args = field.args.filter(({ name }) => name in variables);
  const list = (each: string[]) => (each.length > 0 ? `(${each.join(', ')})` : '');
  const query = `query ${list(args.map(({ name, type }) => `$${name}: ${type}`))} {
    ${field.name} ${list(args.map(({ name }) => `${name}: $${name}`))}
    ${selection(getNamedType(field.type) as GraphQLObjectType, new Set())}
  }`;
  const contextValue = createGraphContext(context, { language: 'en', setToken() {} });
  const { body } = await server.executeOperation({ query, variables }, { contextValue });
  if (body.kind !== 'single') throw new Error('An answer came in parts');
  return body.singleResult;
}

/** Each object in an answer, with the objects above it, nearest first, and the link that led to it. */
export function* objectsIn(
  value: unknown,
  link = 'Query',
  above: Row[] = [],
): Generator<{ row: Row; link: string; above: Row[] }> {
  if (Array.isArray(value)) {
    for (const each of value) yield* objectsIn(each, link, above);
  } else if (value && typeof value === 'object' && '__typename' in value) {
    const row = value as Row;
    yield { row, link, above };
    for (const [name, child] of Object.entries(row)) {
      yield* objectsIn(child, `${row.__typename}.${name}`, [row, ...above]);
    }
  }
}
