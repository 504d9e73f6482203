import CallSplit from '@mui/icons-material/CallSplitOutlined';
import { request } from '../api/request.ts';
import type { ConsoleFeature } from '../console/feature.ts';
import { DutyConflictsDocument, DutyExceptionsDocument } from './duties.generated.ts';
import { ConflictList, ExceptionList } from './DutyLists.tsx';
import { messages } from './messages.ts';

const permission = 'duties:read';

export const duties: ConsoleFeature = {
  resources: [
    {
      name: 'conflitos',
      permission,
      List: ConflictList,
      fetch: async (variables) => (await request(DutyConflictsDocument, variables)).dutyConflicts,
    },
    {
      name: 'excecoes',
      permission,
      List: ExceptionList,
      fetch: async (variables) => (await request(DutyExceptionsDocument, variables)).dutyExceptions,
    },
  ],
  menu: [{ to: '/conflitos', permission, label: messages.conflicts, Icon: CallSplit }],
};
