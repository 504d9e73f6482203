import { Alert } from '@mui/material';
import type { ReactNode } from 'react';
import { useNavigate } from 'react-router';
import { AccountInput } from '../../identity/accounts/AccountInput.tsx';
import { nameAndLogin } from '../../identity/accounts/naming.ts';
import { Consequences } from '../../platform/forms/ActionDialog.tsx';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { useField } from '../../platform/forms/field.ts';
import { TextInput } from '../../platform/forms/fields.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { announce } from '../../platform/ui/Announcements.tsx';
import { Columns, Page, Section } from '../../platform/ui/Page.tsx';
import type { SystemDetailsFragment } from './catalogue.generated.ts';
import { LevelSection } from './LevelSection.tsx';
import { messages } from './messages.ts';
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
  const toList = (): void => void navigate('/catalogo');
  const { adopts, manages, owners } = messages.saving;
  return (
    <Page title={system?.name ?? t(messages.add)}>
      <ActionForm
        action="saveSystem"
        defaults={valuesOf(system)}
        variables={(values) => ({ id: system?.id, input: inputOf(values) })}
        submitLabel={t(common.save)}
        onCancel={toList}
        onDone={() => {
          announce(t(messages.saved));
          toList();
        }}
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
      </ActionForm>
    </Page>
  );
}
