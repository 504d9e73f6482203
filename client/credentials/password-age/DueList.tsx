import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { messages as calendar } from '../../identity/calendar/messages.ts';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { CheckboxInput, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { messages as policies } from '../passwords/policy-messages.ts';
import { EnforcementBanner } from './EnforcementBanner.tsx';
import { messages } from './messages.ts';
import type { DueAccountFragment } from './password-age.generated.ts';
import { deadlineInWords, expiryInWords, SOON_DAYS, TermChip } from './term.tsx';

const columns: Column<DueAccountFragment>[] = [
  { label: t(common.name), render: (account) => <AccountLink account={account} /> },
  {
    label: t(common.unit),
    secondary: true,
    render: ({ unitCode, email }) => (
      <>
        {unitCode}
        {!email && <Hint>{t(messages.withoutMailbox)}</Hint>}
      </>
    ),
  },
  {
    label: t(messages.expiry),
    secondary: true,
    render: ({ password }) => password && expiryInWords(password),
  },
  {
    label: t(common.state),
    render: ({ password }) =>
      password && (
        <>
          <TermChip term={password} />
          <Hint>{deadlineInWords(password)}</Hint>
        </>
      ),
  },
];

const periods = [0, SOON_DAYS, 30].map((count) => ({
  id: String(count),
  label: count ? t(messages.within, { count }) : t(messages.alreadyDue),
}));

const relatedPages = [
  { to: '/senhas/qualidade', permission: 'password:read', label: messages.counts.title },
  { to: '/senhas/politicas', permission: 'password:read', label: policies.title },
  { to: '/calendario', permission: 'calendar:read', label: calendar.title },
] as const;

export function DueList(): ReactNode {
  const can = useCan();
  return (
    <ListPage
      title={t(messages.passwords)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      opensOn={{
        filter: { days: String(SOON_DAYS) },
        empty: t(messages.noneSoon, { count: SOON_DAYS }),
      }}
      banner={<EnforcementBanner />}
      actions={relatedPages
        .filter(({ permission }) => can(permission))
        .map(({ to, label }) => (
          <Button key={to} variant="outlined" component={Link} to={to}>
            {t(label)}
          </Button>
        ))}
      filters={
        <>
          <TextInput name="q" type="search" label={t(messages.search)} />
          <SelectInput name="days" label={t(messages.expiry)} choices={periods} />
          <UnitInput name="unitCode" label={t(common.unit)} permission="password:read-due" />
          <CheckboxInput name="withoutMailbox" label={t(messages.withoutMailbox)} />
        </>
      }
    />
  );
}
