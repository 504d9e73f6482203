import { systemsById } from '../../../core/access/catalogue/systems.ts';
import { changePassword } from '../../../core/credentials/passwords/change.ts';
import { REGULATION } from '../../../core/credentials/passwords/figures.ts';
import {
  deletePolicy,
  listPolicies,
  savePolicy,
  versionOfPolicy,
} from '../../../core/credentials/passwords/policies.ts';
import { checkPassword } from '../../../core/credentials/passwords/policy.ts';
import { unitsByCode } from '../../../core/identity/units/units.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    async checkPassword(_, { password, login }, context) {
      const results = await checkPassword(context, password, login);
      return results.map((result) => ({ ...result, demand: context.say(result.demand) }));
    },
    basePasswordFigures: () => REGULATION,
    passwordPolicies: (_, request, context) => listPolicies(context, request),
  },
  Mutation: {
    savePasswordPolicy: (_, input, context) => savePolicy(context, input),
    deletePasswordPolicy: (_, { id }, context) => deletePolicy(context, id),
    changePassword: (_, input, context) => changePassword(context, input).then(() => true),
  },
  PasswordPolicy: {
    version: (record) => versionOfPolicy(record),
    unit: ({ unitCode }, _, context) => context.load(unitsByCode, unitCode),
    system: ({ systemId }, _, context) => context.load(systemsById, systemId),
  },
};
