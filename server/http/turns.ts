import { setTimeout as sleep } from 'node:timers/promises';
import DataLoader from 'dataloader';

const PAUSE_MS = 25;

/**
 * For work that anyone can ask for. One run goes at a time, with a pause after it, and answers
 * everyone who asked in the meantime. So a flood costs a few runs a second.
 */
export function inTurns<Key, Answer>(
  run: (keys: readonly Key[]) => Promise<(key: Key) => Answer>,
): (key: Key) => Promise<Answer> {
  let free: Promise<unknown> = Promise.resolve();
  const loader = new DataLoader<Key, Answer>(
    async (keys) => {
      const running = run(keys);
      free = running.catch(() => {}).then(() => sleep(PAUSE_MS));
      return keys.map(await running);
    },
    { cache: false, batchScheduleFn: (dispatch) => void free.then(dispatch) },
  );
  return (key) => loader.load(key);
}

/** The same, where everyone gets the same answer. */
export function sharedInTurns<Answer>(read: () => Promise<Answer>): () => Promise<Answer> {
  const ask = inTurns<true, Answer>(async () => {
    const answer = await read();
    return () => answer;
  });
  return () => ask(true);
}
