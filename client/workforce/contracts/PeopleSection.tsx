import { TextField } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { accountPath } from '../../identity/accounts/naming.ts';
import { request } from '../../platform/api/request.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatDay, formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { RelatedList } from '../../platform/resources/RelatedList.tsx';
import type { RelatedResource } from '../../platform/slots/console-feature.ts';
import { useSettledText } from '../../platform/ui/debounce.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Section } from '../../platform/ui/Page.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { endText } from '../ends/end.ts';
import {
  EngagementsDocument,
  type ContractSummaryFragment,
  type EngagementSummaryFragment,
} from './contracts.generated.ts';
import { EngagementState } from './EngagementState.tsx';
import { messages } from './messages.ts';

export const contractPeople: RelatedResource<EngagementSummaryFragment> = {
  name: 'contract-people',
  fetch: async (contractId, { filter, ...page }) =>
    (await request(EngagementsDocument, { filter: { ...filter, contractId }, ...page }))
      .engagements,
};

function PersonLine({ engagement }: { engagement: EngagementSummaryFragment }): ReactNode {
  const { person, account, lastDay, end, endedAt } = engagement;
  const until = endedAt
    ? t(messages.left, { at: formatInstant(endedAt) })
    : t(messages.until, { day: end ? endText(end) : formatDay(lastDay) });
  return (
    <Line detail={`${person.login} · ${until}`} end={<EngagementState engagement={engagement} />}>
      {account ? <TextLink to={accountPath(person)}>{person.name}</TextLink> : person.name}
    </Line>
  );
}

export function PeopleSection({ contract }: { contract: ContractSummaryFragment }): ReactNode {
  const [text, setText] = useState('');

  const q = useSettledText(text);
  const includeEnded = !contract.inForce;

  const search = (
    <TextField
      type="search"
      label={t(messages.findPerson)}
      value={text}
      sx={{ maxWidth: 300 }}
      onChange={({ target }) => setText(target.value)}
    />
  );
  return (
    <Section
      title={
        includeEnded
          ? t(messages.formerPeople)
          : t(messages.headcount, { count: contract.headcount })
      }
      actions={(includeEnded || contract.headcount > 0) && search}
    >
      <RelatedList resource={contractPeople} filter={{ q, includeEnded }}>
        {(people) => (
          <Lines empty={t(q ? common.noMatch : messages.nobody)}>
            {people.map((engagement) => (
              <PersonLine key={engagement.id} engagement={engagement} />
            ))}
          </Lines>
        )}
      </RelatedList>
    </Section>
  );
}
