import History from '@mui/icons-material/HistoryOutlined';
import { request } from '../api/request.ts';
import type { ConsoleFeature } from '../console/feature.ts';
import { withPeriod } from '../console/period.ts';
import { AuditEventsCsvDocument } from '../evidence/evidence.generated.ts';
import { AuditEventsDocument } from './audit.generated.ts';
import { AuditList } from './AuditList.tsx';
import { messages } from './messages.ts';
import { TimelineSection } from './TimelineSection.tsx';

const permission = 'audit:read';

export const audit: ConsoleFeature = {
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
};
