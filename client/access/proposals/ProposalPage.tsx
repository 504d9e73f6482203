import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { Facts } from '../../platform/ui/text.tsx';
import { useCan } from '../../platform/viewer/viewer.ts';
import { EffectsView } from '../catalogue/EffectsView.tsx';
import { messages, proposalStates } from './messages.ts';
import { whoAndWhen } from './ProposalList.tsx';
import {
  PreviewCatalogueProposalDocument,
  type ProposalSummaryFragment,
} from './proposals.generated.ts';

interface Props {
  record: ProposalSummaryFragment;
}

function DecideButton({
  record: { id, systemName },
  approve,
}: Props & { approve: boolean }): ReactNode {
  const words = approve ? messages.approve : messages.refuse;
  return (
    <DialogButton
      variant={approve ? 'contained' : 'outlined'}
      dialog={(close) => (
        <ActionDialog
          title={t(words.action)}
          subject={systemName}
          action="decideCatalogueProposal"
          defaults={{ note: '' }}
          variables={({ note }) => ({ id, approve, note })}
          consequences={[t(words.effect)]}
          submitLabel={t(words.action)}
          onClose={close}
        >
          <TextInput name="note" label={t(messages.note)} multiline required={!approve} />
        </ActionDialog>
      )}
    >
      {t(words.action)}
    </DialogButton>
  );
}

function WithdrawButton({ record: { id, systemName } }: Props): ReactNode {
  const { action, effect } = messages.withdraw;
  return (
    <DialogButton
      variant="outlined"
      dialog={(close) => (
        <ActionDialog
          title={t(action)}
          subject={systemName}
          action="withdrawCatalogueProposal"
          defaults={{}}
          variables={() => ({ id })}
          consequences={[t(effect)]}
          submitLabel={t(action)}
          onClose={close}
        />
      )}
    >
      {t(action)}
    </DialogButton>
  );
}

function EffectsSection({ record: { id } }: Props): ReactNode {
  return (
    <Section title={t(messages.effects)}>
      <Loaded query={useApiQuery(PreviewCatalogueProposalDocument, { id })}>
        {({ previewCatalogueProposal }) =>
          previewCatalogueProposal && <EffectsView effects={previewCatalogueProposal} />
        }
      </Loaded>
    </Section>
  );
}

export function ProposalPage({ record }: Props): ReactNode {
  const { state, closedAt, note, canDecide } = record;
  const manages = useCan()('catalogue:manage');
  const facts: [string, string][] = [
    [t(messages.state), t(proposalStates[state])],
    [t(messages.proposedBy), whoAndWhen(record.proposedBy, record.proposedAt)],
    [t(messages.justification), record.justification],
  ];
  if (closedAt) facts.push([t(messages.closedBy), whoAndWhen(record.closedBy, closedAt)]);
  if (note) facts.push([t(messages.note), note]);
  return (
    <Page
      title={t(messages.title, { name: record.systemName })}
      actions={
        <>
          {manages && state === 'PENDING' && <WithdrawButton record={record} />}
          {canDecide && <DecideButton record={record} approve={false} />}
          {canDecide && <DecideButton record={record} approve />}
        </>
      }
    >
      <Section>
        <Facts facts={facts} />
      </Section>
      {state === 'PENDING' && <EffectsSection record={record} />}
    </Page>
  );
}
