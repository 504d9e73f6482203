import { Button, Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { causeOf, isSettling, receiptPath } from './hold.ts';
import type { HoldSummaryFragment } from './holds.generated.ts';
import { HoldStateChip } from './HoldStateChip.tsx';
import { kindNames, messages } from './messages.ts';

const columns: Column<HoldSummaryFragment>[] = [
  { label: t(common.account), render: (hold) => <AccountLink account={hold.account} /> },
  { label: t(messages.reason), secondary: true, render: causeOf },
  {
    label: t(messages.recordedAt),
    secondary: true,
    render: ({ recordedAt, placedBy }) => (
      <>
        {formatInstant(recordedAt)}
        <Hint>{placedBy ? t(messages.by, placedBy) : t(messages.noOperator)}</Hint>
      </>
    ),
  },
  {
    label: t(common.state),
    render: (hold) => (
      <Stack spacing={0.5} sx={{ alignItems: 'start' }}>
        <HoldStateChip hold={hold} />
        <TextLink to={receiptPath(hold)}>{t(messages.seeReceipt)}</TextLink>
      </Stack>
    ),
  },
];

export function HoldList(): ReactNode {
  const can = useCan();
  return (
    <ListPage
      title={t(messages.holds)}
      columns={columns}
      empty={t(messages.empty)}
      pollWhile={isSettling}
      actions={
        can('hold:block') && (
          <Button variant="outlined" color="error" component={Link} to="/bloqueios/em-lote">
            {t(messages.bulk.title)}
          </Button>
        )
      }
      filters={
        <>
          <SelectInput name="view" label={t(common.state)} choices={choicesOf(messages.views)} />
          <SelectInput name="kind" label={t(messages.kind)} choices={choicesOf(kindNames)} />
        </>
      }
    />
  );
}
