import type { ReactNode } from 'react';
import { choicesOf, SelectInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { messages as roles } from '../roles/messages.ts';
import { EndSubstitutionButton } from './EndSubstitutionButton.tsx';
import { messages, stateNames } from './messages.ts';
import { periodOf, roleOf } from './substitution.ts';
import type { SubstitutionFragment } from './substitutions.generated.ts';
import { SubstitutionStatus } from './SubstitutionStatus.tsx';

const columns: Column<SubstitutionFragment>[] = [
  { label: t(messages.holder), render: ({ holder }) => <AccountLink account={holder} /> },
  {
    label: t(messages.substitute),
    render: ({ substitute }) => <AccountLink account={substitute} />,
  },
  { label: t(roles.role), secondary: true, render: roleOf },
  {
    label: t(messages.period),
    secondary: true,
    render: (row) => (
      <>
        {periodOf(row)}
        <Hint>{row.note}</Hint>
      </>
    ),
  },
  {
    label: t(common.state),
    render: (row) => (
      <Row spread>
        <SubstitutionStatus {...row} />
        <EndSubstitutionButton {...row} />
      </Row>
    ),
  },
];

export function SubstitutionList(): ReactNode {
  return (
    <ListPage
      title={t(messages.title)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      filters={
        <>
          <TextInput name="q" type="search" label={t(roles.search)} />
          <SelectInput name="state" label={t(common.state)} choices={choicesOf(stateNames)} />
        </>
      }
    />
  );
}
