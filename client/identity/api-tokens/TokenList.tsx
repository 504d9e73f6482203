import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import type { TokenScope } from '../../platform/api/schema.generated.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { checkedIds, ChecklistInput } from '../../platform/forms/ChecklistInput.tsx';
import { choicesOf, DayInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Code, Hint } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { scopeName } from '../roles/messages.ts';
import { UnitInput } from '../units/UnitInput.tsx';
import type { TokenFragment } from './api-tokens.generated.ts';
import { messages, scopeNames } from './messages.ts';

function CreateDialog({ onClose }: { onClose: () => void }): ReactNode {
  return (
    <ActionDialog
      title={t(messages.create)}
      action="createApiToken"
      defaults={{ name: '', scopes: '', unitCode: '', lastDay: '' }}
      variables={(values) => ({ ...values, scopes: checkedIds(values.scopes) as TokenScope[] })}
      submitLabel={t(messages.submit)}
      outcome={({ created }) => (
        <>
          <Alert severity="info">{t(messages.shownOnce)}</Alert>
          <Code>{created.secret}</Code>
        </>
      )}
      onClose={onClose}
    >
      <TextInput name="name" label={t(messages.name)} required />
      <ChecklistInput
        name="scopes"
        label={t(messages.scopes)}
        choices={choicesOf(scopeNames)}
        required
      />
      <UnitInput name="unitCode" label={t(common.unit)} help={t(messages.unitHelp)} />
      <DayInput name="lastDay" label={t(common.lastDay)} required />
    </ActionDialog>
  );
}

function State({ id, name, isActive, revokedAt, expiresAt }: TokenFragment): ReactNode {
  const can = useCan();
  if (!isActive)
    return <StatusChip tone="neutral" label={t(revokedAt ? messages.revoked : messages.expired)} />;
  const dialog = (close: () => void): ReactNode => (
    <ActionDialog
      danger
      title={t(messages.revoke)}
      subject={name}
      action="revokeApiToken"
      defaults={{}}
      variables={() => ({ id })}
      consequences={[t(messages.revokeEffect)]}
      submitLabel={t(messages.revoke)}
      onClose={close}
    />
  );
  return (
    <Row>
      <StatusChip tone="good" label={t(messages.until, { at: formatInstant(expiresAt) })} />
      {can('token:manage') && (
        <DialogButton
          size="small"
          color="error"
          aria-label={`${t(messages.revoke)}: ${name}`}
          dialog={dialog}
        >
          {t(messages.revoke)}
        </DialogButton>
      )}
    </Row>
  );
}

const columns: Column<TokenFragment>[] = [
  {
    label: t(common.name),
    render: ({ name, scopes, unitCode }) => (
      <>
        {name}
        <Hint>
          {[...scopes.map((scope) => t(scopeNames[scope])), scopeName('HELPDESK', unitCode)].join(
            ' · ',
          )}
        </Hint>
      </>
    ),
  },
  {
    label: t(messages.usedAt),
    secondary: true,
    render: ({ usedAt }) => (usedAt ? formatInstant(usedAt) : t(messages.neverUsed)),
  },
  { label: t(common.state), render: (token) => <State {...token} /> },
];

export function TokenList(): ReactNode {
  const can = useCan();
  return (
    <ListPage
      title={t(messages.title)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      actions={
        can('token:manage') && (
          <DialogButton variant="contained" dialog={(close) => <CreateDialog onClose={close} />}>
            {t(messages.create)}
          </DialogButton>
        )
      }
    />
  );
}
