import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { VerdictChip } from '../../enforcement/standing/VerdictChip.tsx';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import type { DepartureState } from '../../platform/api/schema.generated.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { departurePath, isUnproven } from './departure.ts';
import type { DepartureSummaryFragment } from './departures.generated.ts';
import { messages, stateNames } from './messages.ts';
import { ConfirmSeveralDialog } from './SettleDialogs.tsx';

const tones: Record<DepartureState, Tone> = {
  SCHEDULED: 'waiting',
  IN_EFFECT: 'caution',
  FINAL: 'good',
  REVERSED: 'neutral',
  WITHDRAWN: 'neutral',
};

function State({ departure }: { departure: DepartureSummaryFragment }): ReactNode {
  const { state, verdict } = departure;
  return (
    <Row>
      <StatusChip tone={tones[state]} label={t(stateNames[state])} />
      {isUnproven(departure) && <StatusChip tone="danger" label={t(messages.unproven)} />}
      {departure.enforcedAt && verdict && verdict.answer !== 'PROVEN' && (
        <VerdictChip verdict={verdict} />
      )}
    </Row>
  );
}

const columns: Column<DepartureSummaryFragment>[] = [
  {
    label: t(common.name),
    render: (row) => (
      <>
        <TextLink to={departurePath(row)}>{row.person.name}</TextLink>
        <Hint>{row.person.login}</Hint>
      </>
    ),
  },
  {
    label: t(messages.protocol),
    sortBy: 'notifiedAt',
    secondary: true,
    render: (row) => row.protocol,
  },
  { label: t(common.unit), secondary: true, render: (row) => row.unitCode },
  {
    label: t(common.lastDay),
    secondary: true,
    render: ({ lastDay, daysLate }) => (
      <>
        {formatDay(lastDay)}
        {daysLate > 0 && <Hint>{t(messages.late, { count: daysLate })}</Hint>}
      </>
    ),
  },
  { label: t(common.state), render: (row) => <State departure={row} /> },
];

export function DepartureList(): ReactNode {
  const can = useCan();
  return (
    <ListPage
      title={t(messages.departures)}
      columns={columns}
      sort={{ field: 'notifiedAt', order: 'DESC' }}
      empty={t(messages.empty)}
      pollWhile={isUnproven}
      actions={
        <>
          <Button variant="outlined" component={Link} to="/desligamentos/prazos">
            {t(messages.times.title)}
          </Button>
          {can('departure:settle') && (
            <DialogButton
              variant="contained"
              dialog={(close) => <ConfirmSeveralDialog onClose={close} />}
            >
              {t(messages.confirm.several)}
            </DialogButton>
          )}
        </>
      }
      filters={
        <>
          <TextInput name="q" type="search" label={t(messages.search)} />
          <SelectInput name="state" label={t(common.state)} choices={choicesOf(stateNames)} />
          <SelectInput
            name="late"
            label={t(messages.timeliness)}
            choices={choicesOf({ true: messages.onlyLate })}
          />
          <UnitInput name="unitCode" label={t(common.unit)} permission="departure:read" />
        </>
      }
    />
  );
}
