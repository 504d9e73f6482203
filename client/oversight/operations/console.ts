import MonitorHeart from '@mui/icons-material/MonitorHeartOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { messages } from './messages.ts';
import { PendingTasksDocument } from './operations.generated.ts';
import { TaskList } from './TaskList.tsx';
import { VitalsCard } from './Vitals.tsx';

const permission = 'operations:read';

export default {
  resources: [
    {
      name: 'operacao',
      permission,
      List: TaskList,
      fetch: async (list) => (await request(PendingTasksDocument, list)).pendingTasks,
    },
  ],
  menu: [{ to: '/operacao', permission, label: messages.title, Icon: MonitorHeart }],
  homeCards: [{ permission: 'operations:manage', Card: VitalsCard }],
} satisfies ConsoleFeature;
