import Dns from '@mui/icons-material/DnsOutlined';
import Edit from '@mui/icons-material/EditOutlined';
import Key from '@mui/icons-material/KeyOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import {
  TechnicalAccountsCsvDocument,
  TechnicalAccountsDocument,
} from './technical-accounts.generated.ts';
import { EditDialog, RotateDialog } from './TechnicalDialogs.tsx';
import { TechnicalCard, TechnicalList } from './TechnicalList.tsx';
import { TechnicalSection } from './TechnicalSection.tsx';

export default {
  resources: [
    {
      name: 'contas-tecnicas',
      permission: 'technical:read',
      List: TechnicalList,
      toFilter: (filter) => ({ ...filter, needsAttention: Boolean(filter.needsAttention) }),
      csv: TechnicalAccountsCsvDocument,
      fetch: async (list) => (await request(TechnicalAccountsDocument, list)).waiting,
    },
  ],
  // No menu entry for the helpdesk, which finds these accounts by search when one must be blocked.
  menu: [
    { to: '/contas-tecnicas', permission: 'compliance:read', label: messages.title, Icon: Dns },
  ],
  homeCards: [{ permission: 'technical:manage', Card: TechnicalCard }],
  accountActions: [
    { action: 'ROTATE_SECRET', label: messages.rotate, Icon: Key, Dialog: RotateDialog },
    { action: 'EDIT_TECHNICAL', label: messages.edit, Icon: Edit, Dialog: EditDialog },
  ],
  accountSections: [{ column: 'narrow', Section: TechnicalSection }],
} satisfies ConsoleFeature;
