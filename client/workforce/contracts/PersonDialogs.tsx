import { useState, type ReactNode } from 'react';
import { kindNames } from '../../identity/accounts/messages.ts';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { AccountKind } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, DayInput, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Columns } from '../../platform/ui/Page.tsx';
import { AdoptDialog, SimilarAccounts, type Adoption } from '../corrections/SimilarAccounts.tsx';
import { EndsDialog } from '../ends/EndsDialog.tsx';
import { ActivationSheets } from './ActivationSheets.tsx';
import { titleOf, type ContractDialogProps } from './contract.ts';
import { PlacementInputs } from './ContractInputs.tsx';
import { AccountEngagementDocument } from './contracts.generated.ts';
import { messages } from './messages.ts';

const { register, activation: codes, attach } = messages;

export function RegisterDialog({ contract, onClose }: ContractDialogProps): ReactNode {
  const { CONTRACTOR, SUPPLIER, NO_DIRECT_TIE } = kindNames;
  const [adoption, adopt] = useState<Adoption>();
  if (adoption) return <AdoptDialog contract={contract} adoption={adoption} onClose={onClose} />;
  return (
    <ActionDialog
      title={t(register.action)}
      subject={titleOf(contract)}
      action="registerPerson"
      defaults={{
        name: '',
        cpf: '',
        lastDay: '',
        kind: 'CONTRACTOR' as AccountKind,
        unitCode: contract.unit.code,
        isAnotherPerson: '',
      }}
      variables={(person) => ({
        contractId: contract.id,
        input: {
          ...person,
          isAnotherPerson: !!person.isAnotherPerson,
          lastDay: person.lastDay || null,
        },
      })}
      consequences={({ lastDay }) => [
        t(register.creates),
        t(register.sheet),
        t(register.starts, { day: formatDay(contract.startsOn) }),
        t(register.ends, { day: formatDay(lastDay || contract.endsOn) }),
      ]}
      submitLabel={t(register.action)}
      outcome={({ activation }) => <ActivationSheets activations={[activation]} />}
      onClose={onClose}
    >
      <TextInput name="name" label={t(register.name)} required autoFocus />
      <Columns min={200}>
        <TextInput name="cpf" label="CPF" required />
        <DayInput name="lastDay" label={t(common.lastDay)} help={t(messages.lastDayHelp)} />
      </Columns>
      <SimilarAccounts contractId={contract.id} onChoose={adopt} />
      <SelectInput
        name="kind"
        label={t(register.kind)}
        choices={choicesOf({ CONTRACTOR, SUPPLIER, NO_DIRECT_TIE })}
        required
      />
      <UnitInput name="unitCode" label={t(common.unit)} permission="contract:manage" />
    </ActionDialog>
  );
}

export function AllCodesDialog({
  contract,
  count,
  onClose,
}: ContractDialogProps & { count: number }): ReactNode {
  return (
    <ActionDialog
      title={t(codes.all)}
      subject={titleOf(contract)}
      action="issueActivationCodes"
      defaults={{}}
      variables={() => ({ contractId: contract.id })}
      consequences={[t(codes.each, { count }), t(codes.voids)]}
      submitLabel={t(codes.submitAll)}
      outcome={({ activations }) => <ActivationSheets activations={activations} />}
      onClose={onClose}
    />
  );
}

export function OneCodeDialog({ account, onClose }: AccountDialogProps): ReactNode {
  return (
    <ActionDialog
      title={t(codes.one)}
      subject={nameAndLogin(account)}
      action="issueActivationCode"
      defaults={{}}
      variables={() => ({ accountId: account.id })}
      consequences={[t(register.sheet), t(codes.voids)]}
      submitLabel={t(codes.submitOne)}
      outcome={({ activation }) => <ActivationSheets activations={[activation]} />}
      onClose={onClose}
    />
  );
}

export function AttachDialog({ account, onClose }: AccountDialogProps): ReactNode {
  const query = useApiQuery(AccountEngagementDocument, { id: account.id });
  return (
    <Loaded query={query}>
      {(found) => {
        const engagement = found.account?.engagement;
        return (
          <EndsDialog
            title={t(attach.action)}
            subject={nameAndLogin(account)}
            operation={({ contractId, lastDay }) =>
              contractId
                ? {
                    attachToContract: {
                      accountId: account.id,
                      contractId,
                      lastDay: lastDay || null,
                    },
                  }
                : null
            }
            action="attachToContract"
            defaults={{
              contractId: engagement?.contract.id ?? '',
              lastDay: engagement?.ownLastDay ?? '',
              version: engagement?.version ?? '',
            }}
            variables={({ contractId, lastDay, version }) => ({
              accountId: account.id,
              version,
              contractId,
              lastDay: lastDay || null,
            })}
            consequences={[t(attach.ends), t(attach.keeps)]}
            submitLabel={t(common.save)}
            doneMessage={t(attach.done)}
            onClose={onClose}
          >
            <PlacementInputs current={engagement?.contract} required />
          </EndsDialog>
        );
      }}
    </Loaded>
  );
}
