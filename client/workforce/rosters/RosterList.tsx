import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { bothNames } from '../../identity/substitutions/substitution.ts';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { titleOf } from '../contracts/contract.ts';
import { messages } from './messages.ts';
import { tones, totalsOf } from './roster.ts';
import type { RosterSummaryFragment } from './rosters.generated.ts';
import { TemplateButton } from './TemplateButton.tsx';

const columns: Column<RosterSummaryFragment>[] = [
  {
    label: t(messages.roster),
    minWidth: 160,
    render: ({ id, purpose, fileName }) => (
      <>
        <TextLink to={`/planilhas/${id}`}>{t(messages.purposes[purpose])}</TextLink>
        <Hint>{fileName ?? t(messages.pasted)}</Hint>
      </>
    ),
  },
  { label: t(messages.contract), render: ({ contract }) => titleOf(contract) },
  { label: t(messages.comparison), secondary: true, render: totalsOf },
  {
    label: t(common.state),
    render: ({ state, confirmedBy, confirmedOnBehalfOf }) => (
      <>
        <StatusChip tone={tones[state]} label={t(messages.states[state])} />
        <Hint>{confirmedBy && bothNames(confirmedBy, confirmedOnBehalfOf)}</Hint>
      </>
    ),
  },
  {
    label: t(messages.sentAt),
    secondary: true,
    render: ({ createdAt }) => formatInstant(createdAt),
  },
];

export function RosterList(): ReactNode {
  return (
    <ListPage
      title={t(messages.rosters)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      pollWhile={({ state }) => state === 'RUNNING'}
      actions={
        <>
          <TemplateButton />
          <Button variant="contained" component={Link} to="/planilhas/nova">
            {t(messages.send)}
          </Button>
        </>
      }
    />
  );
}
