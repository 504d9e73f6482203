import { Pagination, TextField } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { accountPath } from '../../identity/accounts/naming.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useSettledText } from '../../platform/ui/debounce.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import {
  type ContractSummaryFragment,
  EngagementsDocument,
  type EngagementSummaryFragment,
} from './contracts.generated.ts';
import { EngagementState } from './EngagementState.tsx';
import { messages } from './messages.ts';

const PER_PAGE = 25;

function PersonLine({ engagement }: { engagement: EngagementSummaryFragment }): ReactNode {
  const { person, account, lastDay } = engagement;
  return (
    <Line
      detail={`${person.login} · ${t(messages.until, { day: formatDay(lastDay) })}`}
      end={<EngagementState engagement={engagement} />}
    >
      {account ? <TextLink to={accountPath(person)}>{person.name}</TextLink> : person.name}
    </Line>
  );
}

export function PeopleSection({ contract }: { contract: ContractSummaryFragment }): ReactNode {
  const [text, setText] = useState('');
  const [page, setPage] = useState(1);
  const q = useSettledText(text);
  const query = useApiQuery(
    EngagementsDocument,
    { filter: { contractId: contract.id, q }, page, perPage: PER_PAGE },
    { keepPrevious: true },
  );
  const search = (
    <TextField
      type="search"
      label={t(messages.findPerson)}
      value={text}
      sx={{ maxWidth: 300 }}
      onChange={({ target }) => {
        setText(target.value);
        setPage(1);
      }}
    />
  );
  return (
    <Section
      title={t(messages.headcount, { count: contract.headcount })}
      actions={contract.headcount > 0 && search}
    >
      <Loaded query={query}>
        {({ engagements: { items, total } }) => (
          <>
            <Lines empty={t(q ? common.noMatch : messages.nobody)}>
              {items.map((engagement) => (
                <PersonLine key={engagement.id} engagement={engagement} />
              ))}
            </Lines>
            {total > PER_PAGE && (
              <Pagination
                aria-label={t(messages.pages)}
                count={Math.ceil(total / PER_PAGE)}
                page={page}
                hidePrevButton
                hideNextButton
                getItemAriaLabel={(_, number) => String(number)}
                onChange={(_, chosen) => setPage(chosen)}
              />
            )}
          </>
        )}
      </Loaded>
    </Section>
  );
}
