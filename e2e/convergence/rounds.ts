import { sweep } from '../../core/platform/tasks/sweep.ts';
import { catchUp } from '../support/catch-up.ts';
import type { Testbed } from '../support/testbed.ts';

/** The workers finish what is due, read the directory's changes, and act on them. */
export async function nextRound(testbed: Testbed) {
  await catchUp(testbed);
  testbed.clock.advance({ seconds: 16 });
  await sweep(testbed.services);
  await catchUp(testbed);
}
