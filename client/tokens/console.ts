import Api from '@mui/icons-material/ApiOutlined';
import { request } from '../api/request.ts';
import type { ConsoleFeature } from '../console/feature.ts';
import { messages } from './messages.ts';
import { TokenList } from './TokenList.tsx';
import { ApiTokensDocument } from './tokens.generated.ts';

const permission = 'token:read';

export const tokens: ConsoleFeature = {
  resources: [
    {
      name: 'tokens',
      permission,
      List: TokenList,
      fetch: async (list) => (await request(ApiTokensDocument, list)).apiTokens,
    },
  ],
  menu: [{ to: '/tokens', permission, label: messages.title, Icon: Api }],
};
