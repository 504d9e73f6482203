import { holdPlaced } from '../../../core/enforcement/holds/events.ts';
import { holdsById } from '../../../core/enforcement/holds/hold.ts';
import { visibleTo } from '../../../core/enforcement/holds/receipts.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { isOffered } from '../../../core/identity/accounts/rule.ts';
import { listOwnActivity } from '../../../core/oversight/trail/activity.ts';
import { auditEventsCsv } from '../../../core/oversight/trail/csv.ts';
import {
  latestEventsOf,
  listAuditActions,
  listAuditEvents,
  timelineRule,
} from '../../../core/oversight/trail/trail.ts';
import { loadMany } from '../../platform/context.ts';
import { csvOf } from '../../platform/spreadsheets/csv-of.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

export const resolvers: Resolvers = {
  Query: {
    auditEvents: (_, request, context) => listAuditEvents(context, request),
    async auditActions(_, _arguments, context) {
      const actions = await listAuditActions(context);
      return actions.map(({ id, label }) => ({ id, label: context.say(label) }));
    },
    myActivity: (_, request, context) => listOwnActivity(context, request),
  },
  Account: {
    latestEvents: (account, _, context) =>
      isOffered(timelineRule, account, context.actor)
        ? loadMany(context, latestEventsOf, account.id)
        : null,
  },
  AuditEvent: {
    label: ({ label }, _, { say }) => say(label),
    sentence: ({ sentence }, _, { say }) => say(sentence),
    async hold({ action, recordId, subjectId }, _, context) {
      if (action !== holdPlaced.action) return null;
      const [hold, account] = await Promise.all([
        context.load(holdsById, recordId),
        context.load(accountsById, subjectId),
      ]);
      return hold && account && visibleTo(context.actor, account, hold);
    },
  },
  Activity: {
    label: ({ label }, _, { say }) => say(label),
  },
  CsvFiles: {
    auditEvents: csvOf(auditEventsCsv),
  },
};
