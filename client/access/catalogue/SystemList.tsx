import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { Link } from 'react-router';
import { TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Facts, Hint, TextLink } from '../../platform/ui/text.tsx';
import type { SystemDetailsFragment } from './catalogue.generated.ts';
import { formatHours } from './DurationInput.tsx';
import { levelNames, messages } from './messages.ts';

const namesOf = (things: { name: string }[]): string => things.map(({ name }) => name).join(', ');

const columns: Column<SystemDetailsFragment>[] = [
  {
    label: t(messages.system),
    render: ({ id, name, description }) => (
      <>
        <TextLink to={`/catalogo/${id}`}>{name}</TextLink>
        <Hint>{description}</Hint>
      </>
    ),
  },
  { label: t(messages.owners), render: ({ owners }) => namesOf(owners) },
  {
    label: t(messages.levels),
    secondary: true,
    minWidth: 440,
    render: ({ entitlements }) => (
      <Facts
        facts={entitlements.map(({ level, groups, maxHours }) => [
          t(levelNames[level]),
          `${namesOf(groups)} · ${t(messages.level.upTo, { duration: formatHours(maxHours) })}`,
        ])}
      />
    ),
  },
];

export function SystemList(): ReactNode {
  return (
    <ListPage
      title={t(messages.catalogue)}
      subtitle={t(messages.subtitle)}
      columns={columns}
      empty={t(messages.empty)}
      filters={<TextInput name="q" type="search" label={t(messages.search)} />}
      actions={
        <Button component={Link} to="/catalogo/novo" variant="contained">
          {t(messages.add)}
        </Button>
      }
    />
  );
}
