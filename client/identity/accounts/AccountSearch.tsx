import { type ReactNode, useState } from 'react';
import { COUNT_LIMIT, LIMITED_COUNT } from '../../platform/api/count.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { useSettledText } from '../../platform/ui/debounce.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { AccountActions } from './AccountActions.tsx';
import { AccountsDocument, type AccountSummaryFragment } from './accounts.generated.ts';
import { AccountStatusChip } from './AccountStatusChip.tsx';
import { kindNames, messages } from './messages.ts';
import { accountPath } from './naming.ts';
import { SearchBox } from './SearchBox.tsx';

function Match({ account }: { account: AccountSummaryFragment }): ReactNode {
  const { login, unitCode, kind } = account;
  return (
    <Line
      detail={[login, unitCode, t(kindNames[kind])].filter(Boolean).join(' · ')}
      end={
        <>
          <AccountStatusChip account={account} />
          <AccountActions account={account} inRow />
        </>
      }
    >
      <TextLink to={accountPath(account)}>{account.name}</TextLink>
    </Line>
  );
}

function Matches({ q }: { q: string }): ReactNode {
  const query = useApiQuery(
    AccountsDocument,
    { filter: { q }, perPage: 6, ...LIMITED_COUNT },
    { keepPrevious: true },
  );
  return (
    <Loaded query={query}>
      {({ accounts: { items, total } }) => (
        <Section
          title={
            total > COUNT_LIMIT
              ? t(messages.manyResults, { count: COUNT_LIMIT })
              : t(messages.results, { count: total })
          }
        >
          <Lines empty={t(messages.noResults)}>
            {items.map((account) => (
              <Match key={account.id} account={account} />
            ))}
          </Lines>
          {total > items.length && (
            <TextLink to={listPath('contas', { q })}>{t(messages.seeAllResults)}</TextLink>
          )}
        </Section>
      )}
    </Loaded>
  );
}

/** Results come as one types, each with its urgent actions. */
export function AccountSearch(): ReactNode {
  const [text, setText] = useState('');
  const q = useSettledText(text);
  return (
    <>
      <SearchBox large text={text} onChange={setText} />
      {q && <Matches q={q} />}
    </>
  );
}
