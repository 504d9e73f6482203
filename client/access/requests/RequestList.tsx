import type { ReactNode } from 'react';
import { AccountLink } from '../../identity/accounts/AccountLink.tsx';
import type {
  AccessRequestFilter,
  AccessRequestState,
} from '../../platform/api/schema.generated.ts';
import { choicesOf, SelectInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { useCan, type Permission } from '../../platform/viewer/viewer.ts';
import { SystemInput } from '../catalogue/CatalogueInputs.tsx';
import { messages as grantMessages } from '../grants/messages.ts';
import { PersonSearchInput } from '../grants/PersonSearchInput.tsx';
import { messages, requestStateNames } from './messages.ts';
import type { RequestSummaryFragment } from './requests.generated.ts';
import { RequestChip, requestPath, standingOf } from './states.tsx';
import { termAsked } from './terms.ts';

export const DECIDING: Permission[] = ['access:decide', 'access:decide-privileged'];

const words = messages.requests;

/** The list offers what awaits the viewer as one more state. */
export function requestFilterOf({
  state,
  ...others
}: {
  state?: AccessRequestState | 'AWAITING_ME';
}): AccessRequestFilter {
  return state === 'AWAITING_ME' ? { ...others, awaitingMe: true } : { ...others, state };
}

const columns: Column<RequestSummaryFragment>[] = [
  {
    label: t(grantMessages.access),
    render: (row) => (
      <>
        <TextLink to={requestPath(row.id)}>{row.entitlement.name}</TextLink>
        <Hint>{termAsked(row)}</Hint>
      </>
    ),
  },
  { label: t(grantMessages.person), render: ({ person }) => <AccountLink account={person} /> },
  { label: t(common.unit), secondary: true, render: ({ unitCode }) => unitCode },
  { label: t(words.requestedAt), secondary: true, render: (row) => formatInstant(row.requestedAt) },
  {
    label: t(common.state),
    render: (row) => (
      <>
        <RequestChip state={row.state} />
        <Hint>{standingOf(row)}</Hint>
      </>
    ),
  },
];

export function RequestList(): ReactNode {
  const decides = DECIDING.some(useCan());
  const states = choicesOf({
    ...(decides && { AWAITING_ME: words.awaitingMe }),
    ...requestStateNames,
  });
  return (
    <ListPage
      title={t(words.title)}
      columns={columns}
      empty={t(words.empty)}
      opensOn={
        decides ? { filter: { state: 'AWAITING_ME' }, empty: t(words.noneWaiting) } : undefined
      }
      filters={
        <>
          <PersonSearchInput />
          <SelectInput name="state" label={t(common.state)} choices={states} />
          <SystemInput />
        </>
      }
    />
  );
}
