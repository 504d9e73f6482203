import { accountsById } from '../../../core/identity/accounts/account.ts';
import {
  declarationsOf,
  declareSystem,
  listDeclaredSystems,
  versionOfDeclaration,
} from '../../../core/oversight/declarations/declare.ts';
import {
  decideRisk,
  risksOf,
  versionOfDecision,
} from '../../../core/oversight/declarations/risks.ts';
import { nameOfRisk } from '../../../core/oversight/declarations/wording.ts';
import { loadMany } from '../../platform/context.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    declaredSystems: (_, request, context) => listDeclaredSystems(context, request),
  },
  Mutation: {
    declareSystem: (_, { systemId, statement, version }, context) =>
      declareSystem(context, systemId, statement, version),
    decideRisk: (_, { id, ...decision }, context) => decideRisk(context, id, decision),
  },
  DeclaredSystem: {
    system: (system) => system,
    declaration: ({ id }, _, context) => context.load(declarationsOf, id),
    risks: ({ id }, _, context) => loadMany(context, risksOf, id),
  },
  Declaration: {
    version: (record) => versionOfDeclaration(record),
    declaredBy: ({ declaredBy }, _, context) => context.load(accountsById, declaredBy),
  },
  RiskAnalysis: {
    version: (record) => versionOfDecision(record),
    name: (analysis, _, { say }) => say(nameOfRisk(analysis)),
    decidedBy: ({ decidedBy }, _, context) => context.load(accountsById, decidedBy),
  },
};
