import History from '@mui/icons-material/HistoryOutlined';
import { request } from '../../platform/api/request.ts';
import { withPeriod } from '../../platform/resources/period.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { AuditList } from './AuditList.tsx';
import { messages } from './messages.ts';
import { TimelineSection } from './TimelineSection.tsx';
import { AuditEventsCsvDocument, AuditEventsDocument } from './trail.generated.ts';

const permission = 'audit:read';

export default {
  resources: [
    {
      name: 'auditoria',
      permission,
      List: AuditList,
      toFilter: withPeriod,
      csv: AuditEventsCsvDocument,
      fetch: async (list) => (await request(AuditEventsDocument, list)).auditEvents,
    },
  ],
  menu: [{ to: '/auditoria', permission, label: messages.audit, Icon: History }],
  accountSections: [{ column: 'wide', Section: TimelineSection }],
} satisfies ConsoleFeature;
