import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { messages as catalogue } from '../../access/catalogue/messages.ts';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { RiskState } from '../../platform/api/schema.generated.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { CheckboxInput, TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { formatDay, formatInstant } from '../../platform/i18n/format.ts';
import { t } from '../../platform/i18n/translate.ts';
import { listPath } from '../../platform/resources/list-path.ts';
import { ListPage } from '../../platform/resources/ListPage.tsx';
import type { Column } from '../../platform/resources/RecordTable.tsx';
import { Line } from '../../platform/ui/Lines.tsx';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusChip, type Tone } from '../../platform/ui/Status.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { WaitingCard } from '../../platform/ui/WaitingCard.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { DecideDialog, DeclareDialog, featuresFor } from './DeclarationDialogs.tsx';
import { DeclaredSystemsDocument, type DeclaredRowFragment } from './declarations.generated.ts';
import {
  authenticationNames,
  featureNames,
  messages,
  riskStateNames,
  storageNames,
} from './messages.ts';

type Props = { row: DeclaredRowFragment };

const tones: Record<RiskState, Tone> = {
  OPEN: 'waiting',
  ACCEPTED: 'good',
  REFUSED: 'barred',
  REVIEW_DUE: 'caution',
};

function Summary({ row }: Props): ReactNode {
  const can = useCan();
  const { declaration } = row;
  const lacking = declaration
    ? featuresFor(declaration.storage).filter((name) => !declaration[name])
    : [];
  return (
    <Stack spacing={0.5} sx={{ alignItems: 'start' }}>
      {declaration ? (
        <div>
          {t(authenticationNames[declaration.authentication])} ·{' '}
          {t(storageNames[declaration.storage])}
          {lacking.length > 0 && (
            <div>
              {t(messages.lacks, {
                features: lacking.map((name) => t(featureNames[name]).toLowerCase()).join(', '),
              })}
            </div>
          )}
          <Hint>{t(messages.declaredAt, { at: formatInstant(declaration.declaredAt) })}</Hint>
        </div>
      ) : (
        <StatusChip tone="caution" label={t(messages.undeclared)} />
      )}
      {can('declaration:write') && (
        <DialogButton
          size="small"
          variant="outlined"
          aria-label={`${t(messages.declare)}: ${row.system.name}`}
          dialog={(close) => <DeclareDialog row={row} onClose={close} />}
        >
          {t(messages.declare)}
        </DialogButton>
      )}
    </Stack>
  );
}

function Risks({ row }: Props): ReactNode {
  const can = useCan();
  return (
    <Stack spacing={1.5}>
      {row.risks.map((risk) => (
        <div key={risk.id}>
          {risk.name}
          {risk.reviewOn && (
            <Hint>{`“${risk.note}” ${t(messages.review, { day: formatDay(risk.reviewOn) })}`}</Hint>
          )}
          <Row>
            <StatusChip tone={tones[risk.state]} label={t(riskStateNames[risk.state])} />
            {can('risk:decide') && (
              <DialogButton
                size="small"
                aria-label={`${t(messages.decide)}: ${row.system.name}, ${risk.name}`}
                dialog={(close) => <DecideDialog row={row} risk={risk} onClose={close} />}
              >
                {t(messages.decide)}
              </DialogButton>
            )}
          </Row>
        </div>
      ))}
    </Stack>
  );
}

const columns: Column<DeclaredRowFragment>[] = [
  {
    label: t(catalogue.system),
    render: ({ system, needsOwner }) => (
      <>
        <b>{system.name}</b>
        <Hint>{system.owners.map(({ name }) => name).join(', ')}</Hint>
        {needsOwner && <StatusChip tone="caution" label={t(messages.needsOwner)} />}
      </>
    ),
  },
  { label: t(messages.declaration), minWidth: 200, render: (row) => <Summary row={row} /> },
  { label: t(messages.risks), minWidth: 200, render: (row) => <Risks row={row} /> },
];

export function DeclarationList(): ReactNode {
  return (
    <ListPage
      title={t(messages.title)}
      subtitle={t(messages.intro)}
      columns={columns}
      empty={t(messages.empty)}
      filters={
        <>
          <TextInput name="q" type="search" label={t(catalogue.search)} />
          <CheckboxInput name="needsAttention" label={t(common.needsAttention)} />
        </>
      }
    />
  );
}

function whatWaits({ declaration, needsOwner, risks }: DeclaredRowFragment): string {
  const unsettled = risks.filter(({ state }) => state !== 'ACCEPTED');
  return [
    ...(needsOwner ? [t(messages.needsOwner)] : []),
    ...(declaration ? [] : [t(messages.undeclared)]),
    ...new Set(unsettled.map(({ state }) => t(riskStateNames[state]))),
  ].join(' · ');
}

export function DeclarationCard(): ReactNode {
  return (
    <WaitingCard
      title={t(messages.waiting)}
      query={useApiQuery(DeclaredSystemsDocument, { filter: { needsAttention: true }, perPage: 5 })}
      empty={t(messages.noneWaiting)}
      to={listPath('declaracoes', { needsAttention: 'on' })}
    >
      {(row) => (
        <Line key={row.id} detail={whatWaits(row)}>
          <TextLink to={listPath('declaracoes', { q: row.system.name })}>
            {row.system.name}
          </TextLink>
        </Line>
      )}
    </WaitingCard>
  );
}
