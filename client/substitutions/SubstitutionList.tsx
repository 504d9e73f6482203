import type { ReactNode } from 'react';
import { AccountLink } from '../accounts/AccountLink.tsx';
import { type Column, ListPage } from '../console/ListPage.tsx';
import { choicesOf, SelectInput, TextInput } from '../forms/fields.tsx';
import { common } from '../i18n/common.ts';
import { t } from '../i18n/translate.ts';
import { messages as roles } from '../roles/messages.ts';
import { Row } from '../ui/Page.tsx';
import { Hint } from '../ui/text.tsx';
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
