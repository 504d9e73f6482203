import type { ReactNode } from 'react';
import type { Oddity } from '../../platform/api/schema.generated.ts';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Code, Hint, TextLink } from '../../platform/ui/text.tsx';
import { accountPath } from '../accounts/naming.ts';
import { messages, problemNames } from './messages.ts';

const columns: Column<Oddity>[] = [
  {
    label: t(messages.entry),
    render: ({ dn, accountId: id }) => (
      <Code>{id ? <TextLink to={accountPath({ id })}>{dn}</TextLink> : dn}</Code>
    ),
  },
  {
    label: t(messages.problem),
    render: ({ problem, detail }) => (
      <>
        {t(problemNames[problem])}
        <Hint>{detail}</Hint>
      </>
    ),
  },
];

export function OddityList(): ReactNode {
  return (
    <ListPage
      title={t(messages.oddities)}
      subtitle={t(messages.odditiesIntro)}
      columns={columns}
      empty={t(messages.noOddities)}
      filters={
        <SelectInput name="problem" label={t(messages.problem)} choices={choicesOf(problemNames)} />
      }
    />
  );
}
