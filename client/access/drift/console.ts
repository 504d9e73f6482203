import Difference from '@mui/icons-material/DifferenceOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { DriftFindingsDocument } from './drift.generated.ts';
import { DriftCard, DriftList } from './DriftList.tsx';
import { GroupsSection } from './GroupsSection.tsx';
import { messages } from './messages.ts';

const permission = 'drift:read';

export default {
  resources: [
    {
      name: 'divergencias',
      permission,
      List: DriftList,
      fetch: async (variables) => (await request(DriftFindingsDocument, variables)).driftFindings,
    },
  ],
  menu: [{ to: '/divergencias', permission, label: messages.drift, Icon: Difference }],
  homeCards: [{ permission: 'drift:resolve', Card: DriftCard }],
  accountSections: [{ column: 'wide', Section: GroupsSection }],
} satisfies ConsoleFeature;
