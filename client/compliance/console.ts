import Gavel from '@mui/icons-material/GavelOutlined';
import { request } from '../api/request.ts';
import type { ConsoleFeature } from '../console/feature.ts';
import { OffendersCsvDocument } from '../evidence/evidence.generated.ts';
import { OffendersDocument } from './compliance.generated.ts';
import { ComplianceCard, CompliancePage } from './CompliancePage.tsx';
import { messages } from './messages.ts';
import { OffenderList } from './OffenderList.tsx';

const permission = 'compliance:read';

export const compliance: ConsoleFeature = {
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
};
