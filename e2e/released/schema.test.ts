import {
  buildSchema,
  DangerousChangeType,
  findBreakingChanges,
  findDangerousChanges,
} from 'graphql';
import { expect, test } from 'vitest';
import { typeDefs } from '../../graph/schema.ts';
import { RELEASES } from './releases.ts';

test.each(RELEASES)('what was valid in the GraphQL schema of $version still is', ({ read }) => {
  const released = buildSchema(read('schema.graphql'));
  const present = buildSchema(typeDefs.join('\n'));
  const changedDefaults = findDangerousChanges(released, present).filter(
    ({ type }) => type === DangerousChangeType.ARG_DEFAULT_VALUE_CHANGE,
  );
  const breaks = [...findBreakingChanges(released, present), ...changedDefaults];
  expect(breaks.map(({ description }) => description)).toEqual([]);
});
