import type { ReactNode } from 'react';
import type { AccountSectionProps } from '../../identity/accounts/slots.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { RequestLine } from '../requests/RequestLine.tsx';
import { useAccountAccess } from './account-access.ts';
import { GrantLine } from './GrantLine.tsx';
import { messages } from './messages.ts';

/** A request of its own, since it asks the directory about each grant and the page must not wait. */
function AccessLines({ account }: AccountSectionProps): ReactNode {
  const renewable = account.actions.includes('REQUEST_ACCESS');
  return (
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
  );
}

function AccountAccess({ account }: AccountSectionProps): ReactNode {
  const history = (
    <TextLink to={listPath('acessos', { accountId: account.id })}>
      {t(messages.grants.history)}
    </TextLink>
  );
  return (
    <Section title={t(messages.grants.title)} actions={history}>
      {account.hasAccess === false ? (
        <Lines empty={t(messages.grants.none)}>{[]}</Lines>
      ) : (
        <AccessLines account={account} />
      )}
    </Section>
  );
}

export function AccessSection({ account }: AccountSectionProps): ReactNode {
  return useCan()('access:read') && <AccountAccess account={account} />;
}
