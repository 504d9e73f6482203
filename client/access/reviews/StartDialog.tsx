import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { useNavigate } from 'react-router';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { ReviewDecision } from '../../platform/api/schema.generated.ts';
import { ActionDialog, Consequences } from '../../platform/forms/ActionDialog.tsx';
import { choicesOf, DayInput, RadioInput } from '../../platform/forms/fields.tsx';
import { PickerInput } from '../../platform/forms/PickerInput.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { decisionNames, fates, messages } from './messages.ts';
import { reviewPath } from './review.ts';
import { ReviewableSystemsDocument, ReviewPreviewDocument } from './reviews.generated.ts';

const words = messages.start;
const defaults = { systemId: '', unitCode: '', lastDay: '', unanswered: 'KEEP' as ReviewDecision };

function Preview(): ReactNode {
  const { systemId, unitCode, unanswered } = useWatch() as typeof defaults;
  const enabled = !!(systemId || unitCode);
  const { data, error } = useApiQuery(ReviewPreviewDocument, { systemId, unitCode }, { enabled });
  const covers =
    data && t(words.covers, { ...data.reviewPreview, count: data.reviewPreview.grants });
  const coverage = enabled ? (covers ?? error?.message ?? t(common.loading)) : t(words.choose);
  return (
    <div aria-live="polite">
      <Consequences items={[coverage, t(fates[unanswered]), t(words.mail)]} />
    </div>
  );
}

export function StartDialog({ onClose }: { onClose: () => void }): ReactNode {
  const navigate = useNavigate();
  const owned = !useViewer().roles.some(({ role }) => role === 'SECURITY');
  const { data, error, isPending } = useApiQuery(ReviewableSystemsDocument, { owned });
  return (
    <ActionDialog
      title={t(words.action)}
      action="startReview"
      defaults={defaults}
      variables={(values) => values}
      submitLabel={t(words.action)}
      onDone={({ startReview }) => void navigate(reviewPath(startReview))}
      onClose={onClose}
    >
      <PickerInput
        name="systemId"
        label={t(words.system)}
        required={owned}
        help={owned ? undefined : t(words.systemHelp)}
        choices={data?.systems.items.map(({ id, name }) => ({ id, label: name })) ?? []}
        loading={isPending}
        emptyText={error?.message}
      />
      <UnitInput name="unitCode" label={t(common.unit)} help={t(words.unitHelp)} />
      <DayInput name="lastDay" label={t(words.lastDay)} required />
      <RadioInput
        name="unanswered"
        label={t(words.unanswered)}
        choices={choicesOf(decisionNames)}
        required
      />
      <Preview />
    </ActionDialog>
  );
}
