import type { ReactNode } from 'react';
import { ActionDialog, DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { TextInput } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Row } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { titleOf } from '../contracts/contract.ts';
import { messages } from './messages.ts';
import { countOf, notable, totalsOf } from './roster.ts';
import type { RosterDetailsFragment } from './rosters.generated.ts';

const { preview, confirm } = messages;

interface Props {
  roster: RosterDetailsFragment;
}

function massWarning(roster: RosterDetailsFragment): string {
  return t(preview.mass, { count: countOf(roster, 'LEFT'), headcount: roster.headcount });
}

function ConfirmDialog({ roster, onClose }: Props & { onClose: () => void }): ReactNode {
  const { id, fingerprint, massDeparture } = roster;
  return (
    <ActionDialog
      title={t(confirm.action)}
      subject={titleOf(roster.contract)}
      danger={countOf(roster, 'LEFT') > 0}
      action="confirmRoster"
      defaults={{ typed: '' }}
      variables={({ typed }) => ({ id, fingerprint, typed })}
      consequences={notable(roster).map(({ outcome, count }) => t(confirm[outcome], { count }))}
      submitLabel={t(confirm.action)}
      onClose={onClose}
    >
      {massDeparture && (
        <TextInput
          required
          autoFocus
          name="typed"
          label={t(confirm.typed)}
          help={massWarning(roster)}
        />
      )}
    </ActionDialog>
  );
}

export function PreviewBanner({ roster }: Props): ReactNode {
  return (
    <StatusBanner tone={roster.massDeparture ? 'caution' : 'neutral'} title={t(preview.title)}>
      <div>{`${totalsOf(roster)}. ${t(preview.kept)}`}</div>
      {roster.massDeparture && <b>{massWarning(roster)}</b>}
      {roster.rowsToRun > 0 && (
        <Row>
          <DialogButton
            variant="contained"
            dialog={(close) => <ConfirmDialog roster={roster} onClose={close} />}
          >
            {t(confirm.action)}
          </DialogButton>
        </Row>
      )}
    </StatusBanner>
  );
}
