import { Alert } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { AccountInput } from '../../identity/accounts/AccountInput.tsx';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { request } from '../../platform/api/request.ts';
import { Consequences } from '../../platform/forms/ActionDialog.tsx';
import { useField } from '../../platform/forms/field.ts';
import { TextInput } from '../../platform/forms/fields.tsx';
import { RequestForm } from '../../platform/forms/RequestForm.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Columns, Page, Section } from '../../platform/ui/Page.tsx';
import { PreviewSystemDocument, type SystemDetailsFragment } from './catalogue.generated.ts';
import { LevelSection } from './LevelSection.tsx';
import { messages } from './messages.ts';
import { ReviewDialog, type Reviewed } from './ReviewDialog.tsx';
import { inputOf, LEVELS, valuesOf, type SystemValues } from './system-form.ts';

/** Shows what is wrong with the levels as a whole. */
function LevelsRefusal(): ReactNode {
  const { look } = useField({
    name: 'entitlements',
    label: t(messages.levels),
    check: (_, values) =>
      LEVELS.some((level) => (values as SystemValues)[level].offered)
        ? undefined
        : t(messages.level.noneOffered),
  });
  return look.error && <Alert severity="error">{look.helperText}</Alert>;
}

/** Edits a system or, without a record, adds one. */
export function SystemPage({ record: system }: { record?: SystemDetailsFragment }): ReactNode {
  const navigate = useNavigate();
  // The form keeps the values that it opened with, so it keeps their version when the record is read again.
  const [version] = useState(system?.version);
  const [reviewed, setReviewed] = useState<Reviewed>();
  async function review(values: SystemValues): Promise<void> {
    const edit = { id: system?.id, input: inputOf(values), version };
    setReviewed({ edit, effects: (await request(PreviewSystemDocument, edit)).previewSystem });
  }
  const { adopts, manages, owners } = messages.saving;
  return (
    <Page title={system?.name ?? t(messages.add)}>
      <RequestForm
        defaults={valuesOf(system)}
        send={review}
        submitLabel={t(messages.review.action)}
        onCancel={() => void navigate('/catalogo')}
      >
        <Section>
          <Columns>
            <TextInput name="name" label={t(common.name)} required />
            <TextInput name="description" label={t(messages.description)} multiline required />
          </Columns>
          <AccountInput
            name="ownerIds"
            label={t(messages.owners)}
            help={t(messages.ownersHelp)}
            initial={system?.owners.map((owner) => ({ id: owner.id, label: nameAndLogin(owner) }))}
            several
            required
          />
        </Section>
        <Columns>
          {LEVELS.map((level) => (
            <LevelSection
              key={level}
              level={level}
              saved={system?.entitlements.find((each) => each.level === level)}
            />
          ))}
        </Columns>
        <Consequences items={[t(adopts), t(manages), t(owners)]} />
        <LevelsRefusal />
      </RequestForm>
      {reviewed && <ReviewDialog {...reviewed} onClose={() => setReviewed(undefined)} />}
    </Page>
  );
}
