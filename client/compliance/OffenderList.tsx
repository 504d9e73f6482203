import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useListContext } from 'react-admin';
import { Link } from 'react-router';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { useApiQuery } from '../api/hooks.ts';
import { listPath } from '../console/list-path.ts';
import { type Column, ListPage } from '../console/ListPage.tsx';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { StatusBanner } from '../ui/Status.tsx';
import { TextLink } from '../ui/text.tsx';
import { UnitInput } from '../units/UnitInput.tsx';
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
