import { findDrift } from '../core/access/drift/find.ts';
import { settleGrants } from '../core/access/grants/settle.ts';
import { chaseRequest } from '../core/access/requests/chase.ts';
import { settleReview } from '../core/access/reviews/close.ts';
import { requireChangeInDirectory } from '../core/credentials/password-age/mark.ts';
import { agePasswords } from '../core/credentials/password-age/round.ts';
import { forgetExpiredLogins } from '../core/credentials/sign-in/sessions.ts';
import { unlockInDirectory } from '../core/credentials/sign-in/unlock.ts';
import { verifyReplicas } from '../core/enforcement/holds/replicas.ts';
import { reconcile } from '../core/enforcement/reconcile/reconcile.ts';
import { forgetIdempotencyKeys } from '../core/identity/api-tokens/idempotency.ts';
import { readBindLog } from '../core/identity/failed-attempts/bind-log.ts';
import { forgetOldAttempts } from '../core/identity/failed-attempts/record.ts';
import { recordLapsedSubstitutions } from '../core/identity/substitutions/end.ts';
import { syncAll, syncChanges } from '../core/identity/sync/read-directory.ts';
import { startScheduledSync } from '../core/identity/sync/runs.ts';
import { countForCharts } from '../core/oversight/charts/counts.ts';
import { measureCompliance } from '../core/oversight/compliance/measure.ts';
import { eraseAccount } from '../core/oversight/erasure/erase.ts';
import { signTrail } from '../core/platform/audit/checkpoints.ts';
import { sendMail } from '../core/platform/mail/outbox.ts';
import type { TaskKind } from '../core/platform/tasks/kinds.ts';
import { eachSubject, type Handler } from '../core/platform/tasks/run.ts';
import { remindOfLastDays } from '../core/workforce/contracts/reminders.ts';
import { endAccess } from '../core/workforce/departures/last-day.ts';
import { finalizeUnconfirmed } from '../core/workforce/departures/settle.ts';
import { forgetPreviews } from '../core/workforce/rosters/preview.ts';
import { runChunk } from '../core/workforce/rosters/run.ts';
import { remindOfRotations } from '../core/workforce/technical-accounts/reminders.ts';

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
