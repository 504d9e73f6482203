import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import type { GrantFilter } from '../../platform/api/schema.generated.ts';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { SystemInput } from '../catalogue/CatalogueInputs.tsx';
import { messages as requestMessages } from '../requests/messages.ts';
import { RequestLink } from '../requests/RequestLine.tsx';
import { EndGrantButton } from './EndGrantButton.tsx';
import { isSettling, termGranted } from './grant.ts';
import { GrantChip } from './GrantChip.tsx';
import type { GrantSummaryFragment } from './grants.generated.ts';
import { messages, originNames } from './messages.ts';
import { PersonSearchInput } from './PersonSearchInput.tsx';

const words = messages.grants;

/** What each choice of the filter `view` asks of the server. */
const VIEWS: Record<string, GrantFilter> = {
  OPEN: { open: true },
  ENDING: { open: true, endsWithinDays: 30 },
  UNREVIEWED: { open: true, awaitingReview: true },
  ENDED: { open: false },
} satisfies Record<keyof typeof words.views, GrantFilter>;

export function grantFilterOf({
  view = '',
  ...others
}: GrantFilter & { view?: string }): GrantFilter {
  return { ...others, ...VIEWS[view] };
}

const columns: Column<GrantSummaryFragment>[] = [
  {
    label: t(messages.person),
    sortBy: 'name',
    render: ({ person }) => <AccountLink account={person} />,
  },
  { label: t(common.unit), secondary: true, render: ({ unitCode }) => unitCode },
  {
    label: t(messages.access),
    render: ({ requestId, entitlement, approvedBy, origin }) => (
      <>
        <RequestLink id={requestId}>{entitlement.name}</RequestLink>
        <Hint>{approvedBy ? t(words.approvedBy, approvedBy) : t(originNames[origin])}</Hint>
      </>
    ),
  },
  {
    label: t(messages.term.label),
    sortBy: 'endsAt',
    secondary: true,
    render: (row) => (
      <>
        {termGranted(row)}
        <Hint>{row.endNote}</Hint>
      </>
    ),
  },
  {
    label: t(common.state),
    minWidth: 200,
    render: (row) => (
      <Row spread>
        <GrantChip grant={row} />
        <EndGrantButton grant={row} />
      </Row>
    ),
  },
];

export function GrantList(): ReactNode {
  return (
    <ListPage
      title={t(words.title)}
      columns={columns}
      sort={{ field: 'endsAt', order: 'ASC' }}
      empty={t(words.empty)}
      opensOn={{ filter: { view: 'OPEN' }, empty: t(words.noneOpen) }}
      pollWhile={isSettling}
      actions={
        <Button component={Link} to="/pedidos" variant="outlined">
          {t(requestMessages.requests.title)}
        </Button>
      }
      filters={
        <>
          <PersonSearchInput />
          <SelectInput name="view" label={t(common.state)} choices={choicesOf(words.views)} />
          <SystemInput />
          <UnitInput name="unitCode" label={t(common.unit)} />
        </>
      }
    />
  );
}
