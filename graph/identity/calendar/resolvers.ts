import { addClosure, deleteClosure, listClosures } from '../../../core/identity/calendar/manage.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    closures: (_, { year }, context) => listClosures(context, year),
  },
  Mutation: {
    addClosure: (_, input, context) => addClosure(context, input),
    deleteClosure: (_, { id }, context) => deleteClosure(context, id),
  },
};
