import { holdsById } from '../../../core/enforcement/holds/hold.ts';
import { outOfReach } from '../../../core/enforcement/holds/wording.ts';
import { accountsById } from '../../../core/identity/accounts/account.ts';
import { accessEnds, type AccessEnd } from '../../../core/identity/accounts/ends.ts';
import { can } from '../../../core/platform/permissions/scope.ts';
import { pendingChanges } from '../../../core/platform/tasks/tasks.ts';
import { actionsOnDeparture } from '../../../core/workforce/departures/actions.ts';
import { departuresCsv } from '../../../core/workforce/departures/csv.ts';
import {
  currentDepartures,
  protocolOf,
  versionOfNotice,
} from '../../../core/workforce/departures/departure.ts';
import {
  enforcedAtOf,
  verdictOfDeparture,
} from '../../../core/workforce/departures/enforcement.ts';
import { asItStands } from '../../../core/workforce/departures/moves.ts';
import { notifyDeparture } from '../../../core/workforce/departures/notify.ts';
import { previewDeparture, removedBy } from '../../../core/workforce/departures/preview.ts';
import {
  departureTimes,
  getDeparture,
  listDepartures,
} from '../../../core/workforce/departures/reports.ts';
import { notReturnedBy } from '../../../core/workforce/departures/returned.ts';
import {
  changeDeparture,
  confirmDepartures,
  reverseDeparture,
  withdrawDeparture,
} from '../../../core/workforce/departures/settle.ts';
import type { Departure } from '../../../core/workforce/departures/tables.ts';
import { accountIfVisible, personOf } from '../../identity/accounts/visible.ts';
import type { GraphContext } from '../../platform/context.ts';
import { csvOf } from '../../platform/spreadsheets/csv-of.ts';
import type { Resolvers } from '../../resolvers.generated.ts';

async function endOf(
  { state, accountId }: Departure,
  _: unknown,
  context: GraphContext,
): Promise<AccessEnd | null> {
  return state === 'SCHEDULED' ? context.load(accessEnds, accountId) : null;
}

export const resolvers: Resolvers = {
  Query: {
    departures: (_, request, context) => listDepartures(context, request),
    departure: (_, { id }, context) => getDeparture(context, id),
    departurePreview: (_, { accountId, lastDay }, context) =>
      previewDeparture(context, accountId, lastDay),
    departureTimes: (_, { days }, context) => departureTimes(context, days),
  },
  Mutation: {
    notifyDeparture: (_, input, context) => notifyDeparture(context, input),
    changeDeparture: (_, input, context) => changeDeparture(context, input),
    withdrawDeparture: (_, input, context) => withdrawDeparture(context, input),
    confirmDepartures: (_, { ids }, context) => confirmDepartures(context, ids),
    reverseDeparture: (_, input, context) => reverseDeparture(context, input),
  },
  Account: {
    departure: (account, _, context) =>
      can(context.actor, 'departure:read', account)
        ? context.load(currentDepartures, account.id)
        : null,
  },
  DepartureNotice: {
    version: (record) => versionOfNotice(record),
    protocol: protocolOf,
    end: endOf,
    noticedDay: ({ lastDay }) => lastDay,
    lastDay: async (notice, _, context) =>
      asItStands(notice, await endOf(notice, _, context)).lastDay,
    effectiveAt: async (notice, _, context) =>
      asItStands(notice, await endOf(notice, _, context)).effectiveAt,
    amendedBy: ({ amendedBy }, _, context) => context.load(accountsById, amendedBy),
    person: personOf,
    account: accountIfVisible,
    notifiedBy: ({ notifiedBy }, _, context) => context.load(accountsById, notifiedBy),
    settledBy: ({ settledBy }, _, context) => context.load(accountsById, settledBy),
    holdState: async ({ holdId }, _, context) =>
      (await context.load(holdsById, holdId))?.state ?? null,
    pendingChange: ({ accountId }, _, context) => context.load(pendingChanges, accountId),
    removed: (departure, _, context) => removedBy(context, departure),
    actions: async (departure, _, context) =>
      actionsOnDeparture(
        { departure, account: await personOf(departure, _, context) },
        context.actor,
      ),
    verdict: async ({ holdId }, _, context) =>
      verdictOfDeparture(await context.load(holdsById, holdId)),
    enforcedAt: async (departure, _, context) =>
      enforcedAtOf(departure, await context.load(holdsById, departure.holdId)),
    notReturned: (departure, _, context) => notReturnedBy(context, departure),
    outOfReach: async ({ holdId }, _, context) =>
      outOfReach(await context.load(holdsById, holdId)).map(context.say),
  },
  CsvFiles: {
    departures: csvOf(departuresCsv),
  },
};
