import Gavel from '@mui/icons-material/GavelOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { OffendersCsvDocument, OffendersDocument } from './compliance.generated.ts';
import { ComplianceCard, CompliancePage } from './CompliancePage.tsx';
import { messages } from './messages.ts';
import { OffenderList } from './OffenderList.tsx';

const permission = 'compliance:read';

export default {
  resources: [
    {
      name: 'pendencias',
      permission,
      List: OffenderList,
      toFilter: (filter) => ({ checkId: '', ...filter }),
      csv: OffendersCsvDocument,
      fetch: async (list) => (await request(OffendersDocument, list)).offenders,
    },
  ],
  routes: [{ path: '/conformidade', permission, Component: CompliancePage }],
  menu: [{ to: '/conformidade', permission, label: messages.title, Icon: Gavel }],
  homeCards: [{ permission, Card: ComplianceCard }],
} satisfies ConsoleFeature;
