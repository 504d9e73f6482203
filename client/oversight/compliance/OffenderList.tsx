import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useListContext } from 'react-admin';
import { Link } from 'react-router';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { TextLink } from '../../platform/ui/text.tsx';
import { ComplianceDocument, type OffenderRowFragment } from './compliance.generated.ts';
import { messages } from './messages.ts';

function Name({ kind, id, name, login }: OffenderRowFragment): ReactNode {
  if (kind === 'ACCOUNT') return <AccountLink account={{ id, name, login: login ?? '' }} />;
  return kind === 'SYSTEM' ? (
    <TextLink to={listPath('declaracoes', { q: name })}>{name}</TextLink>
  ) : (
    name
  );
}

const columns: Column<OffenderRowFragment>[] = [
  { label: t(common.name), render: (row) => <Name {...row} /> },
  { label: t(common.unit), render: ({ unitCode }) => unitCode },
];

function Demand(): ReactNode {
  const { filterValues } = useListContext();
  const check = useApiQuery(ComplianceDocument, {})
    .data?.compliance.articles.flatMap(({ checks }) => checks)
    .find(({ id }) => id === filterValues.checkId);
  return (
    check && (
      <StatusBanner tone="neutral" title={t(messages.demanded, { demand: check.demand })}>
        {check.fix}
      </StatusBanner>
    )
  );
}

export function OffenderList(): ReactNode {
  return (
    <ListPage
      title={t(messages.offenders)}
      banner={<Demand />}
      columns={columns}
      empty={t(messages.noOffenders)}
      actions={
        <Button component={Link} to="/conformidade">
          {t(messages.back)}
        </Button>
      }
      filters={<UnitInput name="unitCode" label={t(common.unit)} />}
    />
  );
}
