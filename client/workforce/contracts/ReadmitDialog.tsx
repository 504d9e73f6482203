import type { ReactNode } from 'react';
import { kindNames } from '../../identity/accounts/messages.ts';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import type { AccountDialogProps } from '../../identity/accounts/slots.ts';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import type { AccountKind } from '../../platform/api/schema.generated.ts';
import { ActionDialog } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { PlacementInputs } from './ContractInputs.tsx';
import { messages } from './messages.ts';

const { readmit, register } = messages;

export function ReadmitDialog({ account, onClose }: AccountDialogProps): ReactNode {
  const { CONTRACTOR, SUPPLIER, NO_DIRECT_TIE } = kindNames;
  const isStaff = ['MEMBER', 'STAFF', 'INTERN'].includes(account.kind);
  return (
    <ActionDialog
      title={t(readmit.action)}
      subject={nameAndLogin(account)}
      action="readmitPerson"
      defaults={{
        contractId: '',
        lastDay: '',
        kind: 'CONTRACTOR' as AccountKind,
        unitCode: '',
        identityCheck: '',
      }}
      variables={(values) => ({
        ...values,
        accountId: account.id,
        lastDay: values.lastDay || null,
        contractId: values.contractId || null,
      })}
      consequences={[
        ...(isStaff ? [t(readmit.asStaff)] : []),
        t(readmit.reopens),
        t(readmit.holds),
        t(readmit.needsCode),
      ]}
      submitLabel={t(readmit.action)}
      doneMessage={t(readmit.done)}
      onClose={onClose}
    >
      <PlacementInputs required={!isStaff} />
      <SelectInput
        name="kind"
        label={t(register.kind)}
        choices={choicesOf({ CONTRACTOR, SUPPLIER, NO_DIRECT_TIE })}
        required
      />
      <UnitInput
        name="unitCode"
        label={t(common.optional, { label: t(common.unit) })}
        permission="account:readmit"
      />
      <TextInput name="identityCheck" label={t(readmit.identityCheck)} multiline required />
    </ActionDialog>
  );
}
