import { setTimeout as sleep } from 'node:timers/promises';
import pLimit from 'p-limit';
import { Refusal } from '../../platform/common/refusal.ts';

const REFUSAL_MS = 250;
export const MAX_WAITING = 500;

const BUSY = {
  pt: 'Há tentativas de entrada demais neste momento. Tente de novo em instantes.',
  en: 'There are too many attempts to sign in just now. Try again in a moment.',
};

/**
 * Anonymous callers use at most three of a server's database connections, so that a flood of
 * sign-ins cannot delay a block.
 */
const turns = pLimit(3);

/**
 * Runs `work` in one of those three slots, and holds back an error (or any answer, with
 * `pausesOnSuccess`) until `REFUSAL_MS` after the work started. The wait does not occupy a slot.
 */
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

/**
 * Like `refusingSlowly`, but delays successful answers too. For reads that answer every login,
 * known or not.
 */
export function atEvenPace<Result>(read: () => Promise<Result>): Promise<Result> {
  return paced(read, true);
}
