import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../console/feature.ts';
import { listPath } from '../console/list-path.ts';
import { t } from '../i18n/translate.ts';
import { useCan } from '../sign-in/viewer.ts';
import { Lines } from '../ui/Lines.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Section } from '../ui/Page.tsx';
import { TextLink } from '../ui/text.tsx';
import { GrantLine, RequestLine, useAccountAccess } from './AccessLines.tsx';
import { messages } from './messages.ts';

function AccountAccess({ account }: AccountSectionProps): ReactNode {
  const renewable = account.actions.includes('REQUEST_ACCESS');
  const history = (
    <TextLink to={listPath('acessos', { accountId: account.id })}>
      {t(messages.grants.history)}
    </TextLink>
  );
  return (
    <Section title={t(messages.grants.title)} actions={history}>
      <Loaded query={useAccountAccess(account.id)}>
        {({ grants, pending }) => (
          <Lines empty={t(messages.grants.none)}>
            {[
              ...pending.items.map((request) => <RequestLine key={request.id} request={request} />),
              ...grants.items.map((grant) => (
                <GrantLine key={grant.id} grant={grant} renewable={renewable} />
              )),
            ]}
          </Lines>
        )}
      </Loaded>
    </Section>
  );
}

export function AccessSection({ account }: AccountSectionProps): ReactNode {
  return useCan()('access:read') && <AccountAccess account={account} />;
}
