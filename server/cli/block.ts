import { reportCompromise, type Report } from '../../core/enforcement/holds/compromise.ts';
import { getHold } from '../../core/enforcement/holds/receipts.ts';
import { verdictOf } from '../../core/enforcement/holds/verdicts.ts';
import { outOfReach, PROOFS } from '../../core/enforcement/holds/wording.ts';
import { describeLeftover } from '../../core/enforcement/standing/leftover.ts';
import { explain } from '../../core/platform/tasks/failure.ts';
import { runJob } from '../../core/platform/tasks/run.ts';
import { awaitDirectory, pendingChanges } from '../../core/platform/tasks/tasks.ts';
import { onAccount } from './on-account.ts';

const NOT_IN_FORCE = 2;

export function block(login: string, report: Report): Promise<void> {
  return onAccount(login, async (context, account) => {
    const placed = await reportCompromise(context, account.id, report);
    console.log(`Recorded the block of ${account.login} (${account.name}).`);

    // Apply the block here, since the workers may be down. If one gets there first, this does
    // nothing.
    await runJob(context, { kind: 'reconcile-at-once', subjects: [account.id] });
    await awaitDirectory(context, account.id);
    const hold = (await getHold(context, placed.id)) ?? placed;
    if (hold.state === 'VERIFIED' && hold.verifiedAt && hold.proof) {
      const ms = hold.verifiedAt.getTime() - hold.recordedAt.getTime();
      console.log(`Verified after ${ms} ms: ${PROOFS[hold.proof].en}`);
      const { remains, unchecked } = verdictOf(hold);
      for (const each of remains) console.log(`ACCESS REMAINS. ${describeLeftover(each).en}`);
      if (unchecked) console.log(`NOT CHECKED for other accounts of this person. ${unchecked.en}`);
      console.log('A block does not reach:');
      for (const { en } of outOfReach(hold)) console.log(`  - ${en}`);
      return;
    }
    const failure = (await pendingChanges(context, [account.id])).get(account.id)?.failure;
    const cause = failure ? ` ${explain(failure).en} (${failure.diagnostic})` : '';
    console.error(`NOT YET IN FORCE.${cause}\nThe workers keep trying until it is.`);
    process.exitCode = NOT_IN_FORCE;
  });
}
