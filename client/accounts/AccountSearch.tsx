import { type ReactNode, useState } from 'react';
import { AT_A_GLANCE, GLANCE_LIMIT } from '../api/count.ts';
import { useApiQuery } from '../api/hooks.ts';
import { listPath } from '../console/list-path.ts';
import { t } from '../i18n/translate.ts';
import { useSettledText } from '../ui/debounce.ts';
import { Line, Lines } from '../ui/Lines.tsx';
import { Loaded } from '../ui/Loaded.tsx';
import { Section } from '../ui/Page.tsx';
import { TextLink } from '../ui/text.tsx';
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
    { filter: { q }, perPage: 6, ...AT_A_GLANCE },
    { keepPrevious: true },
  );
  return (
    <Loaded query={query}>
      {({ accounts: { items, total } }) => (
        <Section
          title={
            total > GLANCE_LIMIT
              ? t(messages.manyResults, { count: GLANCE_LIMIT })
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
