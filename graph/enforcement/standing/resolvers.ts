import { describeLeftover } from '../../../core/enforcement/standing/leftover.ts';
import { answerOf } from '../../../core/enforcement/standing/verdict.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Verdict: {
    answer: answerOf,
    unchecked: ({ unchecked }, _, { say }) => unchecked && say(unchecked),
  },
  Leftover: {
    why: ({ why }, _, { say }) => say(why),
    sentence: (leftover, _, { say }) => say(describeLeftover(leftover)),
  },
};
