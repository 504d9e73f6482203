import { createUnit, deleteUnit, updateUnit } from '../../../core/identity/units/manage.ts';
import { getUnit, listUnits } from '../../../core/identity/units/units.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    units: (_, request, context) => listUnits(context, request),
    unit: (_, { id }, context) => getUnit(context, id),
  },
  Mutation: {
    createUnit: (_, { code, input }, context) => createUnit(context, code, input),
    updateUnit: (_, { id, input }, context) => updateUnit(context, id, input),
    deleteUnit: (_, { id }, context) => deleteUnit(context, id),
  },
  Unit: {
    id: ({ code }) => code,
  },
};
