import { homeCharts } from '../../../core/oversight/charts/counts.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    homeCharts: (_, _arguments, context) => homeCharts(context),
  },
  Chart: {
    title: ({ title }, _, { say }) => say(title),
    bars: ({ bars }, _, { say }) => bars.map(({ label, value }) => ({ label: say(label), value })),
  },
};
