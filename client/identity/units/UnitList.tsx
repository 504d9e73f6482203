import type { ReactNode } from 'react';
import type { Unit } from '../../platform/api/schema.generated.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { messages } from './messages.ts';
import { CreateUnitDialog, DeleteUnitDialog, EditUnitDialog } from './UnitDialogs.tsx';

const rowActions = [
  { label: t(messages.edit), Dialog: EditUnitDialog },
  { label: t(messages.delete), Dialog: DeleteUnitDialog },
];

const columns: Column<Unit>[] = [
  { label: t(messages.code), sortBy: 'code', render: (unit) => <b>{unit.code}</b> },
  { label: t(common.name), sortBy: 'name', render: (unit) => unit.name },
  { label: t(messages.parent), secondary: true, render: (unit) => unit.parentCode },
  { label: t(messages.timeZone), secondary: true, render: (unit) => unit.timeZone },
  {
    label: t(common.actions),
    render: (unit) => (
      <Row>
        {rowActions.map(({ label, Dialog }) => (
          <DialogButton
            key={label}
            size="small"
            aria-label={`${label}: ${unit.code}`}
            dialog={(close) => <Dialog unit={unit} onClose={close} />}
          >
            {label}
          </DialogButton>
        ))}
      </Row>
    ),
  },
];

export function UnitList(): ReactNode {
  return (
    <ListPage
      title={t(messages.units)}
      subtitle={t(messages.intro)}
      columns={columns}
      sort={{ field: 'code', order: 'ASC' }}
      empty={t(messages.empty)}
      filters={<TextInput name="q" type="search" label={t(messages.search)} />}
      actions={
        <DialogButton variant="contained" dialog={(close) => <CreateUnitDialog onClose={close} />}>
          {t(messages.create)}
        </DialogButton>
      }
    />
  );
}
