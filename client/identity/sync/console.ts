import Sync from '@mui/icons-material/Sync';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { OddityList } from './OddityList.tsx';
import { OdditiesDocument, SyncRunsDocument } from './sync.generated.ts';
import { SyncRunList } from './SyncRunList.tsx';

const permission = 'sync:run';

export default {
  resources: [
    {
      name: 'sincronizacao',
      permission,
      List: SyncRunList,
      fetch: async (variables) => (await request(SyncRunsDocument, variables)).syncRuns,
    },
    {
      name: 'entradas-com-problema',
      permission,
      List: OddityList,
      fetch: async (list) => (await request(OdditiesDocument, list)).oddities,
    },
  ],
  menu: [{ to: '/sincronizacao', permission, label: messages.sync, Icon: Sync }],
} satisfies ConsoleFeature;
