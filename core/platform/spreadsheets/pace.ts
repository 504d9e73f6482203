import { setImmediate } from 'node:timers/promises';

const TURN_MS = 10;

/** Goes through `items`, letting the server's other requests run every few milliseconds. */
export async function forEachPaced<Item>(
  items: Iterable<Item>,
  visit: (item: Item) => void,
): Promise<void> {
  let turnStart = performance.now();
  for (const item of items) {
    visit(item);
    if (performance.now() - turnStart < TURN_MS) continue;
    await setImmediate();
    turnStart = performance.now();
  }
}
