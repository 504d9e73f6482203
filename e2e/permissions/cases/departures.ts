import type { Role } from '../../../core/platform/permissions/permissions.ts';
import { notifyDeparture } from '../../../core/workforce/departures/notify.ts';
import { withdrawDeparture } from '../../../core/workforce/departures/settle.ts';
import { byId, csvCase, OVERSEERS, type Case } from '../case.ts';
import { CLERKS, contractorBeside, inAYear, READERS } from '../contractors.ts';

const NOTIFIERS: Role[] = [...CLERKS, 'HELPDESK', 'SECURITY'];

const aContractor: Case['on'] = async (target, testbed) =>
  byId(await contractorBeside(target, testbed));

/** Nothing more can be done to it, so one serves every caller. */
const aWithdrawnNotice: Case['on'] = async (target, testbed) => {
  const { id: accountId } = await contractorBeside(target, testbed);
  const notice = await notifyDeparture(testbed.system, { accountId, lastDay: inAYear(testbed) });
  return byId(await withdrawDeparture(testbed.system, byId(notice)));
};

const onNotice = (field: string, allowed: Role[]): Case => ({
  query: `mutation ($id: ID!) { ${field} { id } }`,
  allowed,
  on: aWithdrawnNotice,
  stopsAt: 'CONFLICT',
});

export const cases: Case[] = [
  { query: '{ departures { total } }', allowed: READERS },
  { query: '{ departureTimes { late } }', allowed: READERS },
  {
    query: 'query ($id: ID!) { departure(id: $id) { id } }',
    allowed: READERS,
    on: aWithdrawnNotice,
  },
  {
    query:
      'query ($id: ID!) { departurePreview(accountId: $id, lastDay: "2001-01-01") { lastDay } }',
    allowed: NOTIFIERS,
    on: aContractor,
    stopsAt: 'BAD_USER_INPUT',
  },
  {
    query: 'mutation ($id: ID!) { notifyDeparture(accountId: $id, lastDay: "2001-01-01") { id } }',
    allowed: NOTIFIERS,
    on: aContractor,
    stopsAt: 'BAD_USER_INPUT',
  },
  onNotice('changeDeparture(id: $id)', NOTIFIERS),
  onNotice('withdrawDeparture(id: $id)', NOTIFIERS),
  onNotice('confirmDepartures(ids: [$id])', ['HELPDESK', 'SECURITY']),
  onNotice('reverseDeparture(id: $id, note: "Engano")', ['HELPDESK', 'SECURITY']),
  csvCase('departures', ['HELPDESK', 'REGISTRAR', 'ADMINISTRATION', ...OVERSEERS]),
];
