import ChevronLeft from '@mui/icons-material/ChevronLeft';
import ChevronRight from '@mui/icons-material/ChevronRight';
import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'react-router';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { Closure } from '../../platform/api/schema.generated.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Line, Lines } from '../../platform/ui/Lines.tsx';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Columns, Page, Row, Section } from '../../platform/ui/Page.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { ClosuresDocument } from './calendar.generated.ts';
import { daysOf, whenAndWhere } from './closure.ts';
import { AddClosureDialog, DeleteClosureDialog } from './ClosureDialogs.tsx';
import { messages } from './messages.ts';

function AddedLine({ closure }: { closure: Closure }): ReactNode {
  const remove = useCan()('calendar:manage') && (
    <DialogButton
      size="small"
      aria-label={`${t(messages.delete)}: ${closure.name}`}
      dialog={(close) => <DeleteClosureDialog closure={closure} onClose={close} />}
    >
      {t(messages.delete)}
    </DialogButton>
  );
  return (
    <Line detail={whenAndWhere(closure)} end={remove}>
      {closure.name}
    </Line>
  );
}

function Closures({ closures }: { closures: Closure[] }): ReactNode {
  const added = closures.filter(({ id }) => id);
  const national = closures.filter(({ id }) => !id);
  return (
    <Columns>
      <Section title={t(messages.local)}>
        <Lines empty={t(messages.empty)}>
          {added.map((closure) => (
            <AddedLine key={closure.id} closure={closure} />
          ))}
        </Lines>
      </Section>
      <Section title={t(messages.national)}>
        <Lines>
          {national.map((holiday) => (
            <Line key={`${holiday.firstDay} ${holiday.name}`} end={daysOf(holiday)}>
              {holiday.name}
            </Line>
          ))}
        </Lines>
      </Section>
    </Columns>
  );
}

export function CalendarPage(): ReactNode {
  const [address, setAddress] = useSearchParams();
  const asked = address.get('ano') ?? '';
  const year = /^\d{4}$/.test(asked) ? Number(asked) : new Date().getFullYear();
  const add = useCan()('calendar:manage') && (
    <DialogButton
      variant="contained"
      dialog={(close) => (
        <AddClosureDialog showYear={(ano) => setAddress({ ano })} onClose={close} />
      )}
    >
      {t(messages.add)}
    </DialogButton>
  );
  return (
    <Page
      title={t(messages.titleOfYear, { year: String(year) })}
      subtitle={t(messages.intro)}
      actions={add}
    >
      <Row>
        <Button component={Link} to={`?ano=${year - 1}`} startIcon={<ChevronLeft />}>
          {year - 1}
        </Button>
        <Button component={Link} to={`?ano=${year + 1}`} endIcon={<ChevronRight />}>
          {year + 1}
        </Button>
      </Row>
      <Loaded query={useApiQuery(ClosuresDocument, { year })}>
        {({ closures }) => <Closures closures={closures} />}
      </Loaded>
    </Page>
  );
}
