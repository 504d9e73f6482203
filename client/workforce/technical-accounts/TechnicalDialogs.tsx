import { Alert, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { SystemInput } from '../../access/catalogue/CatalogueInputs.tsx';
import { AccountInput } from '../../identity/accounts/AccountInput.tsx';
import type { TechnicalFragment } from '../../identity/accounts/accounts.generated.ts';
import { kindNames } from '../../identity/accounts/messages.ts';
import { accountPath, nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import type { TechnicalKind, TechnicalTerms } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import {
  CheckboxInput,
  choicesOf,
  RadioInput,
  TextInput,
  verbatim,
} from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Code, Facts, Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';

export const KINDS = choicesOf({
  APPLICATION: kindNames.APPLICATION,
  EQUIPMENT: kindNames.EQUIPMENT,
});

type Values = Record<'kind' | keyof TechnicalTerms, string>;

function valuesOf(kind: string, saved?: TechnicalFragment | null): Values {
  return {
    kind,
    purpose: saved?.purpose ?? '',
    responsibleId: (!saved?.needsResponsible && saved?.responsible?.id) || '',
    systemId: saved?.system?.id ?? '',
    consoleOnly: saved?.consoleOnly ? 'on' : '',
    addresses: saved?.addresses.join(' ') ?? '',
  };
}

function termsOf({
  purpose,
  responsibleId,
  systemId,
  consoleOnly,
  addresses,
}: Values): TechnicalTerms {
  return {
    ...{ purpose, responsibleId, systemId: systemId || null },
    consoleOnly: consoleOnly !== '',
    addresses: addresses.split(/[\s,;]+/),
  };
}

function TermsInputs({ saved }: { saved?: TechnicalFragment | null }): ReactNode {
  const { kind, consoleOnly } = useWatch<Values>();
  const responsible = saved?.responsible;
  return (
    <>
      <TextInput
        name="purpose"
        label={t(messages.purpose)}
        help={t(messages.purposeHelp)}
        multiline
        required
      />
      <AccountInput
        name="responsibleId"
        label={t(messages.responsible)}
        initial={responsible ? { id: responsible.id, label: nameAndLogin(responsible) } : undefined}
        required
      />
      {kind === 'APPLICATION' && <SystemInput />}
      {kind === 'EQUIPMENT' && (
        <>
          <CheckboxInput name="consoleOnly" label={t(messages.consoleOnly)} />
          {!consoleOnly && (
            <TextInput
              name="addresses"
              label={t(messages.addresses)}
              help={t(messages.addressesHelp)}
              required
            />
          )}
          <Hint>{t(messages.onlyRecords)}</Hint>
        </>
      )}
    </>
  );
}

export function CreateDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  return (
    <ActionDialog
      title={t(messages.create)}
      action="createTechnicalAccount"
      defaults={{ ...valuesOf('APPLICATION'), login: '', name: '', unitCode: '' }}
      variables={({ login, name, unitCode, ...values }) => ({
        identity: { kind: values.kind as TechnicalKind, login, name, unitCode },
        terms: termsOf(values),
      })}
      consequences={[t(messages.created)]}
      submitLabel={t(messages.submit)}
      onDone={({ created }) => void navigate(accountPath(created))}
      onClose={onClose}
    >
      <RadioInput name="kind" label={t(messages.kind)} choices={KINDS} required />
      <TextInput name="name" label={t(messages.name)} required />
      <TextInput name="login" label={t(common.login)} slotProps={verbatim} required />
      <UnitInput name="unitCode" label={t(common.unit)} required />
      <TermsInputs />
    </ActionDialog>
  );
}

export function EditDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      title={t(messages.edit)}
      subject={nameAndLogin(account)}
      action="updateTechnicalAccount"
      defaults={{
        ...valuesOf(account.kind, account.technical),
        version: account.technical?.version,
      }}
      variables={({ version, ...values }) => ({
        accountId: account.id,
        version,
        terms: termsOf(values),
      })}
      submitLabel={t(common.save)}
      doneMessage={t(messages.saved)}
      onClose={onClose}
    >
      <TermsInputs saved={account.technical} />
    </ActionDialog>
  );
}

export function RotateDialog({ account, onClose }: AccountDialogProps): ReactNode {
  const { awaitsActivation, status, technical } = account;
  const inUse = !awaitsActivation && status !== 'BLOCKED';
  return (
    <ActionDialog
      title={t(messages.rotate)}
      subject={nameAndLogin(account)}
      action="rotateSecret"
      defaults={{}}
      variables={() => ({ accountId: account.id })}
      consequences={[
        ...(inUse ? [t(messages.oldStops, { purpose: technical?.purpose ?? account.name })] : []),
        ...(status === 'BLOCKED' ? [t(messages.endsBlock)] : []),
        t(messages.shownOnce),
      ]}
      submitLabel={t(messages.rotate)}
      outcome={({ rotateSecret }) => (
        <>
          <Alert severity="info">{t(messages.shownOnce)}</Alert>
          <Typography sx={{ fontSize: '1.25rem', textAlign: 'center', userSelect: 'all' }}>
            <Code>{rotateSecret}</Code>
          </Typography>
          <Facts facts={[[t(common.login), account.login]]} />
        </>
      )}
      onClose={onClose}
    />
  );
}
