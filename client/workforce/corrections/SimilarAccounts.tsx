import { Button } from '@mui/material';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { request } from '../../platform/api/request.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { CheckboxInput, DayInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import type { ContractDialogProps } from '../contracts/contract.ts';
import { SimilarAccountsDocument, type SimilarAccountsQuery } from './corrections.generated.ts';
import { messages } from './messages.ts';

const { similar, adopt } = messages;

/** What was typed about a person, and the account that the registrar says is theirs. */
export interface Adoption {
  account: SimilarAccountsQuery['similarAccounts'][number];
  name: string;
  cpf: string;
  lastDay: string;
}

/** Inside the registration form: the accounts with no CPF that the typed name suggests. */
export function SimilarAccounts({
  contractId,
  onChoose,
}: {
  contractId: string;
  onChoose: (adoption: Adoption) => void;
}): ReactNode {
  const { name, cpf, lastDay } = useWatch() as Omit<Adoption, 'account'>;
  const { data } = useQuery({
    queryKey: ['similar accounts', contractId, name],
    queryFn: () => request(SimilarAccountsDocument, { contractId, name }),
    // The name is whole by the time that the CPF is begun.
    enabled: !!name.trim() && !!cpf,
  });
  if (!data?.similarAccounts.length) return null;
  return (
    <StatusBanner tone="caution" title={t(similar.title)}>
      {data.similarAccounts.map((account) => (
        <div key={account.id}>
          {nameAndLogin(account)}
          <Hint>{[account.email, account.unitCode].filter(Boolean).join(' · ')}</Hint>
          {account.actions.includes('CORRECT_NAME') ? (
            <Button
              variant="outlined"
              size="small"
              onClick={() => onChoose({ account, name, cpf, lastDay })}
            >
              {t(similar.use, { login: account.login })}
            </Button>
          ) : (
            <Hint>{t(similar.barred)}</Hint>
          )}
        </div>
      ))}
      <CheckboxInput name="isAnotherPerson" label={t(similar.another)} />
    </StatusBanner>
  );
}

export function AdoptDialog({
  contract,
  adoption,
  onClose,
}: ContractDialogProps & { adoption: Adoption }): ReactNode {
  const { account, name, cpf, lastDay } = adoption;
  return (
    <ActionDialog
      title={t(adopt.action)}
      subject={nameAndLogin(account)}
      action="adoptAccount"
      defaults={{ cpf, lastDay: lastDay === contract.endsOn ? '' : lastDay }}
      variables={({ cpf, lastDay }) => ({
        contractId: contract.id,
        accountId: account.id,
        name,
        cpf,
        lastDay: lastDay || null,
      })}
      consequences={({ lastDay }) => [
        t(adopt.records, { name }),
        t(adopt.joins),
        t(lastDay ? adopt.ends : adopt.keepsEnd, { day: formatDay(lastDay || contract.endsOn) }),
      ]}
      submitLabel={t(adopt.action)}
      outcome={({ adoptAccount: { pendingChange } }) => (
        <div>
          {t(adopt.done)} {pendingChange && t(adopt.waiting)} {pendingChange?.failure?.message}
        </div>
      )}
      onClose={onClose}
    >
      <TextInput name="cpf" label="CPF" required />
      <DayInput name="lastDay" label={t(common.optional, { label: t(common.lastDay) })} />
    </ActionDialog>
  );
}
