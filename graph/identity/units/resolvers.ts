import {
  createUnit,
  deleteUnit,
  updateUnit,
  versionOfUnit,
} from '../../../core/identity/units/manage.ts';
import { getUnit, listUnits } from '../../../core/identity/units/units.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    units: (_, request, context) => listUnits(context, request),
    unit: (_, { id }, context) => getUnit(context, id),
  },
  Mutation: {
    createUnit: (_, { code, input }, context) => createUnit(context, code, input),
    updateUnit: (_, { id, input, version }, context) => updateUnit(context, id, input, version),
    deleteUnit: (_, { id }, context) => deleteUnit(context, id),
  },
  Unit: {
    version: (record) => versionOfUnit(record),
    id: ({ code }) => code,
  },
};
