import NoAccounts from '@mui/icons-material/NoAccountsOutlined';
import { request } from '../api/request.ts';
import type { ConsoleFeature } from '../console/feature.ts';
import { withPeriod } from '../console/period.ts';
import { FailedAttemptsCsvDocument } from '../evidence/evidence.generated.ts';
import { AttemptList } from './AttemptList.tsx';
import { FailedAttemptsDocument } from './attempts.generated.ts';
import { messages } from './messages.ts';

const permission = 'attempt:read';

export const attempts: ConsoleFeature = {
  resources: [
    {
      name: 'tentativas',
      permission,
      List: AttemptList,
      toFilter: withPeriod,
      csv: FailedAttemptsCsvDocument,
      fetch: async (list) => (await request(FailedAttemptsDocument, list)).failedAttempts,
    },
  ],
  menu: [{ to: '/tentativas', permission, label: messages.title, Icon: NoAccounts }],
};
