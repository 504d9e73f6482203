import Api from '@mui/icons-material/ApiOutlined';
import { request } from '../../platform/api/request.ts';
import type { ConsoleFeature } from '../../platform/slots/console-feature.ts';
import { ApiTokensDocument } from './api-tokens.generated.ts';
import { messages } from './messages.ts';
import { TokenList } from './TokenList.tsx';

const permission = 'token:read';

export default {
  resources: [
    {
      name: 'tokens',
      permission,
      List: TokenList,
      fetch: async (list) => (await request(ApiTokensDocument, list)).apiTokens,
    },
  ],
  menu: [{ to: '/tokens', permission, label: messages.title, Icon: Api }],
} satisfies ConsoleFeature;
