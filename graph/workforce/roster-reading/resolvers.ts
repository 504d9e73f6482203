import { answerRoster } from '../../../core/workforce/rosters/doubts.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

const FIELD_NAMES = { name: 'NAME', cpf: 'CPF', lastDay: 'LAST_DAY' } as const;

export const resolvers: Resolvers = {
  Mutation: { answerRoster: (_, reply, context) => answerRoster(context, reply) },
  RosterLayout: { doubts: ({ doubts = [] }) => doubts, excerpt: ({ excerpt = [] }) => excerpt },
  RosterColumn: {
    hidden: ({ hidden = false }) => hidden,
    field: ({ field }) => (field ? FIELD_NAMES[field] : null),
  },
  RosterDoubt: {
    question: ({ question }, _, { say }) => say(question),
    options: ({ options }, _, { say }) =>
      options.map(({ value, label }) => ({ value, label: say(label) })),
  },
};
