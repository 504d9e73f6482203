import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { Refusal } from '../../platform/common/refusal.ts';

const REFUSAL_MS = 250;
export const MAX_WAITING = 500;

const BUSY = {
  pt: 'Há tentativas de entrada demais neste momento. Tente de novo em instantes.',
  en: 'There are too many attempts to sign in just now. Try again in a moment.',
};

/** Callers who are not signed in get at most three of a server's connections, so a flood of them holds up no block. */
const turns = pLimit(3);

/** The pause runs from the start of the turn, and ends outside it. */
async function paced<Result>(
  work: () => Promise<Result>,
  pausesOnSuccess: boolean,
): Promise<Result> {
  if (turns.pendingCount >= MAX_WAITING) throw new Refusal('TOO_MANY_REQUESTS', BUSY);
  let floor: Promise<void> | undefined;
  try {
    const result = await turns(() => {
      floor = sleep(REFUSAL_MS);
      return work();
    });
    if (!pausesOnSuccess) floor = undefined;
    return result;
  } finally {
    await floor;
  }
}

/** Makes every refusal take the same time, so that its speed does not tell whether a login exists. */
export function refusingSlowly<Result>(check: () => Promise<Result>): Promise<Result> {
  return paced(check, false);
}

/** The same for an answer that every login gets. */
export function atEvenPace<Result>(read: () => Promise<Result>): Promise<Result> {
  return paced(read, true);
}
