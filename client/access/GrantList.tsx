import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AccountLink } from '../accounts/AccountLink.tsx';
import type { GrantFilter } from '../api/schema.generated.ts';
import { SystemInput } from '../catalogue/CatalogueInputs.tsx';
import { type Column, ListPage } from '../console/ListPage.tsx';
import { choicesOf, SelectInput } from '../forms/fields.tsx';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { Row } from '../ui/Page.tsx';
import { Hint } from '../ui/text.tsx';
import { UnitInput } from '../units/UnitInput.tsx';
import type { GrantSummaryFragment } from './access.generated.ts';
import { RequestLink } from './AccessLines.tsx';
import { EndGrantButton } from './buttons.tsx';
import { messages, originNames } from './messages.ts';
import { PersonSearchInput } from './PersonSearchInput.tsx';
import { GrantChip, isSettling } from './states.tsx';
import { termGranted } from './terms.ts';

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
          {t(messages.requests.title)}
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
