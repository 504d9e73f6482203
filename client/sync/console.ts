import Sync from '@mui/icons-material/Sync';
import { request } from '../api/request.ts';
import type { ConsoleFeature } from '../console/feature.ts';
import { messages } from './messages.ts';
import { SyncRunsDocument } from './sync.generated.ts';
import { SyncRunList } from './SyncRunList.tsx';

const permission = 'sync:run';

export const sync: ConsoleFeature = {
  resources: [
    {
      name: 'sincronizacao',
      permission,
      List: SyncRunList,
      fetch: async (variables) => (await request(SyncRunsDocument, variables)).syncRuns,
    },
  ],
  menu: [{ to: '/sincronizacao', permission, label: messages.sync, Icon: Sync }],
};
