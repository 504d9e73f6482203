import History from '@mui/icons-material/HistoryOutlined';
import { request } from '../api/request.ts';
import type { ConsoleFeature, ListVariables } from '../console/feature.ts';
import { AuditEventsDocument, type AuditEventsQuery } from './audit.generated.ts';
import { AuditList } from './AuditList.tsx';
import { messages } from './messages.ts';
import { TimelineSection } from './TimelineSection.tsx';

const permission = 'audit:read';

/** The filter takes days in the browser's time zone, the same in which the list shows events. */
function instantOf(day: string | undefined, time: string): string | undefined {
  return day && new Date(`${day}T${time}`).toJSON();
}

async function fetchEvents({
  filter: { from, to, ...rest },
  ...page
}: ListVariables): Promise<AuditEventsQuery['auditEvents']> {
  const filter = { ...rest, from: instantOf(from, '00:00'), to: instantOf(to, '23:59:59.999') };
  return (await request(AuditEventsDocument, { ...page, filter })).auditEvents;
}

export const audit: ConsoleFeature = {
  resources: [
    {
      name: 'auditoria',
      permission,
      List: AuditList,
      fetch: fetchEvents,
    },
  ],
  menu: [{ to: '/auditoria', permission, label: messages.audit, Icon: History }],
  accountSections: [{ column: 'wide', Section: TimelineSection }],
};
