import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Page, Row, Section } from '../../platform/ui/Page.tsx';
import { Facts } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { ChangeSupplierDialog } from './ChangeSupplierDialog.tsx';
import { AmendDialog, CorrectDialog, EndDialog } from './ContractDialogs.tsx';
import type { ContractSummaryFragment } from './contracts.generated.ts';
import { ContractStateChip } from './ContractStateChip.tsx';
import { messages } from './messages.ts';
import { PeopleSection } from './PeopleSection.tsx';
import { AllCodesDialog, RegisterDialog } from './PersonDialogs.tsx';

interface Props {
  contract: ContractSummaryFragment & {
    /** How many of its people have yet to choose a password. */
    unactivated: number;
  };
}

function PeopleActions({ contract }: Props): ReactNode {
  const can = useCan();
  const { unactivated } = contract;
  if (!contract.inForce) return null;
  return (
    <>
      {can('contract:manage') && (
        <DialogButton
          variant="contained"
          dialog={(close) => <RegisterDialog contract={contract} onClose={close} />}
        >
          {t(messages.register.action)}
        </DialogButton>
      )}
      {can('roster:run') && (
        <Button variant="outlined" component={Link} to={`/planilhas/nova?contrato=${contract.id}`}>
          {t(messages.checkRoster)}
        </Button>
      )}
      {can('contract:manage') && unactivated > 0 && (
        <DialogButton
          variant="outlined"
          dialog={(close) => (
            <AllCodesDialog contract={contract} count={unactivated} onClose={close} />
          )}
        >
          {t(messages.activation.all)}
        </DialogButton>
      )}
    </>
  );
}

const TERM_ACTIONS = [
  { label: messages.amend.action, Dialog: AmendDialog, afterEnd: true },
  { label: messages.succession.action, Dialog: ChangeSupplierDialog },
  { label: messages.correct.action, Dialog: CorrectDialog, afterEnd: true },
  { label: messages.end.action, Dialog: EndDialog, danger: true },
];

function Details({ contract }: Props): ReactNode {
  const can = useCan();
  const term = { from: formatDay(contract.startsOn), to: formatDay(contract.endsOn) };
  const actions = TERM_ACTIONS.filter(({ afterEnd }) => contract.inForce || afterEnd);
  return (
    <Section title={t(messages.details)} actions={<ContractStateChip contract={contract} />}>
      <Facts
        facts={[
          [t(messages.term), t(messages.fromTo, term)],
          ['CNPJ', contract.cnpj],
          [t(messages.processNumber), contract.processNumber],
          [t(common.unit), contract.unit.name],
          [t(messages.responsible), nameAndLogin(contract.responsible)],
        ]}
      />
      {can('contract:manage') && (
        <Row>
          {actions.map(({ label, Dialog, danger }) => (
            <DialogButton
              key={label.en}
              variant="outlined"
              color={danger ? 'error' : 'primary'}
              dialog={(close) => <Dialog contract={contract} onClose={close} />}
            >
              {t(label)}
            </DialogButton>
          ))}
        </Row>
      )}
    </Section>
  );
}

export function ContractPage({ record: contract }: { record: Props['contract'] }): ReactNode {
  return (
    <Page
      title={contract.supplier}
      subtitle={t(messages.numbered, { number: contract.number, unit: contract.unit.code })}
      actions={<PeopleActions contract={contract} />}
    >
      <Details contract={contract} />
      <PeopleSection contract={contract} />
    </Page>
  );
}
