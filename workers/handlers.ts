import { unlockInDirectory } from '../core/accounts/unlock.ts';
import { requireChangeInDirectory } from '../core/ageing/mark.ts';
import { agePasswords } from '../core/ageing/round.ts';
import { readBindLog } from '../core/attempts/bind-log.ts';
import { forgetOldAttempts } from '../core/attempts/record.ts';
import { signTrail } from '../core/audit/checkpoints.ts';
import { countForCharts } from '../core/charts/counts.ts';
import { measureCompliance } from '../core/compliance/measure.ts';
import { remindOfLastDays } from '../core/contracts/reminders.ts';
import { endAccess } from '../core/departures/last-day.ts';
import { finalizeUnconfirmed } from '../core/departures/settle.ts';
import { findDrift } from '../core/drift/find.ts';
import { eraseAccount } from '../core/erasure/erase.ts';
import { settleGrants } from '../core/grants/settle.ts';
import { verifyReplicas } from '../core/holds/replicas.ts';
import { sendMail } from '../core/mail/outbox.ts';
import { reconcile } from '../core/reconcile/reconcile.ts';
import { chaseRequest } from '../core/requests/chase.ts';
import { settleReview } from '../core/reviews/close.ts';
import { forgetPreviews } from '../core/rosters/preview.ts';
import { runChunk } from '../core/rosters/run.ts';
import { forgetExpiredLogins } from '../core/sign-in/sessions.ts';
import { recordLapsedSubstitutions } from '../core/substitutions/end.ts';
import { syncAll, syncChanges } from '../core/sync/read-directory.ts';
import { startScheduledSync } from '../core/sync/runs.ts';
import type { TaskKind } from '../core/tasks/kinds.ts';
import { eachSubject, type Handler } from '../core/tasks/run.ts';
import { remindOfRotations } from '../core/technical/reminders.ts';
import { forgetIdempotencyKeys } from '../core/tokens/idempotency.ts';

/** What does each kind of task. */
export const HANDLERS: Record<TaskKind, Handler> = {
  'reconcile-at-once': reconcile,
  reconcile,
  unlock: eachSubject(unlockInDirectory),
  'end-access': endAccess,
  'finalize-departure': finalizeUnconfirmed,
  'remind-last-days': remindOfLastDays,
  'run-roster': eachSubject(runChunk),
  'forget-preview': forgetPreviews,
  'settle-grants': settleGrants,
  'chase-request': eachSubject(chaseRequest),
  'settle-review': eachSubject(settleReview),
  'end-substitutions': recordLapsedSubstitutions,
  'send-mail': eachSubject(sendMail),
  'age-passwords': agePasswords,
  'require-change': eachSubject(requireChangeInDirectory),
  'sync-changes': syncChanges,
  'sync-all': syncAll,
  'find-drift': findDrift,
  'start-sync': startScheduledSync,
  'forget-logins': forgetExpiredLogins,
  'read-bind-log': readBindLog,
  'forget-attempts': forgetOldAttempts,
  'remind-rotations': remindOfRotations,
  'sign-trail': signTrail,
  'measure-compliance': measureCompliance,
  erase: eachSubject(eraseAccount),
  'count-for-charts': countForCharts,
  'verify-replicas': verifyReplicas,
  'forget-keys': forgetIdempotencyKeys,
};
