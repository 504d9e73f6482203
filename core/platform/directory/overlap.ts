import type { Directory } from './directory.ts';

const [FEWEST, MOST] = [2, 32];

/**
 * How many calls to have under way at once: about one for each millisecond of distance. More would
 * only queue in the server, in front of someone's block.
 */
export async function callsAtOnce(directory: Directory): Promise<number> {
  const start = performance.now();
  await directory.ping();
  return Math.min(MOST, FEWEST + Math.floor(performance.now() - start));
}
