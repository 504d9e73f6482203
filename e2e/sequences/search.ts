import type { Testbed } from '../support/testbed.ts';
import { UNITS, type Caller, type Cast } from './cast.ts';
import { newDice } from './dice.ts';
import type { Part } from './model.ts';
import { TOPICS, type Step, type Topic } from './steps.ts';
import { newWorld, type Target, type World } from './world.ts';

const STEPS_IN_A_SEQUENCE = 14;
/** How much likelier a call is the actor's than that of the colleagues together. */
const ACTOR_BIAS = 3;

/** Every step that someone could try now. */
function movesIn(world: World, { colleagues }: Cast, topics: Topic[]) {
  const { actor, other, self } = world;
  const others = colleagues.filter(({ part, unit }) => part !== actor.part || unit !== actor.unit);
  return topics
    .flatMap((topic) => Object.entries<Step>(TOPICS[topic]))
    .flatMap(([name, step]) => {
      const able = (callers: Caller[], who: Target) =>
        callers
          .filter((by) => step.parts.includes(by.part) && (step.when?.(who, by, world) ?? true))
          .filter((by) => step.anyUnit || by.id === who.id || who.model.isInScopeOf(by))
          .map((by, _, all) => {
            const share = by === actor ? ACTOR_BIAS : 1 / all.length;
            const weight =
              typeof step.weight === 'function' ? step.weight(who) : (step.weight ?? 1);
            return { name, step, who, by, weight: weight * share };
          });
      const own = self && step.onSelf ? able([actor], self) : [];
      const approvals = self && name === 'approve' ? able(colleagues, self) : [];
      return [...able([actor], other), ...able(others, other), ...own, ...approvals];
    });
}

/**
 * Plays random sequences as one part, among the colleagues' work. A move gets less likely each time
 * that it is tried in the same situation, so the search spreads.
 * Each sequence draws on a few topics only, or their steps would seldom meet.
 */
export async function search(
  testbed: Testbed,
  cast: Cast,
  { part, seed, mixes }: { part: Part; seed: number; mixes: Topic[][] },
) {
  const dice = newDice(
    seed + 1000 * Object.keys(UNITS).indexOf(part),
    mixes.length * (STEPS_IN_A_SEQUENCE + 10),
  );
  const tries = new Map<string, number>();
  const failures: string[] = [];
  const stories: string[] = [];

  for (const [index, topics] of mixes.entries()) {
    const world = await newWorld(testbed, cast, { part, topics, dice });
    const story = [`SEQUENCES_SEED=${seed}, ${part}, sequence ${index + 1} (${topics.join(', ')})`];
    const seen = new Set<string>();
    const situation = ({ name, who, by }: ReturnType<typeof movesIn>[number]) =>
      `${by.name}: ${name}${who === world.self ? ' for the actor' : ''} [${`${who.model.toString()}${who.codes.password ? ' hasCode' : ''}`.trim()}]`;

    for (let count = 1; count <= STEPS_IN_A_SEQUENCE; count++) {
      const moves = movesIn(world, cast, topics);
      if (moves.length === 0) break;
      const move = dice.pick(moves, (each) => each.weight / 8 ** (tries.get(situation(each)) ?? 0));
      const line = situation(move);
      tries.set(line, (tries.get(line) ?? 0) + 1);
      try {
        const outcome = (await move.step.run(world, move.who, move.by)) ? 'done' : 'refused';

        story.push(`${count}. ${line} ${outcome}`);
        await world.inspect();
      } catch (cause) {
        throw new Error([...story, `Failed at ${count}. ${line}`].join('\n'), { cause });
      }
      for (const breach of world.breaches.splice(0)) {
        if (!seen.has(breach)) story.push(`   BREACH: ${breach}`);
        seen.add(breach);
      }
    }
    stories.push(story.join('\n'));
    if (seen.size > 0) failures.push(story.join('\n'));
  }
  return { failures, log: stories.join('\n\n') };
}
