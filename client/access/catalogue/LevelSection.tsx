import { Stack } from '@mui/material';
import type { ReactNode } from 'react';
import { useWatch } from 'react-hook-form';
import { kindNames } from '../../identity/accounts/messages.ts';
import { GroupInput } from '../../identity/groups/GroupInput.tsx';
import { UnitInput } from '../../identity/units/UnitInput.tsx';
import type { AccessLevel } from '../../platform/api/schema.generated.ts';
import { CheckboxInput, choicesOf, namedChoices, TextInput } from '../../platform/forms/fields.tsx';
import { PickerInput } from '../../platform/forms/PickerInput.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Section } from '../../platform/ui/Page.tsx';
import { Hint } from '../../platform/ui/text.tsx';
import { DurationInput, hoursOf } from './DurationInput.tsx';
import { levelNames, messages } from './messages.ts';
import type { LevelValues, SavedLevel } from './system-form.ts';

const TWO_YEARS = 2 * 366 * 24;
const words = messages.level;
const kinds = choicesOf(kindNames);

export function LevelSection({
  level,
  saved,
}: {
  level: AccessLevel;
  saved?: SavedLevel;
}): ReactNode {
  const values: LevelValues = useWatch({ name: level });
  const offered = values.offered !== '';
  const name = (field: keyof LevelValues): string => `${level}.${field}`;
  return (
    <Section title={t(levelNames[level])}>
      <CheckboxInput name={name('offered')} label={t(words.offered)} />
      {/* Hidden and not removed, so that a slip of the checkbox loses nothing. */}
      <Stack spacing={2} useFlexGap sx={{ display: offered ? 'flex' : 'none' }}>
        <TextInput
          name={name('description')}
          label={t(words.description)}
          help={t(words.descriptionHelp)}
          multiline
          required={offered}
        />
        <GroupInput
          name={name('groupIds')}
          label={t(words.groups)}
          initial={namedChoices(saved?.groups)}
          several
          required={offered}
        />
        <PickerInput
          name={name('eligibleKinds')}
          label={t(words.kinds)}
          help={t(words.kindsHelp)}
          choices={kinds}
          initial={kinds}
          several
        />
        <UnitInput
          name={name('eligibleUnitCodes')}
          label={t(words.units)}
          help={t(words.unitsHelp)}
          several
        />
        <DurationInput
          name={name('defaultHours')}
          label={t(words.byDefault)}
          maxHours={hoursOf(values.maxHours) || TWO_YEARS}
          required={offered}
        />
        <DurationInput
          name={name('maxHours')}
          label={t(words.longest)}
          maxHours={TWO_YEARS}
          required={offered}
        />
        <CheckboxInput
          name={name('revertsDrift')}
          label={t(words.reverts)}
          help={t(words.revertsHelp)}
        />
        {level === 'ADMINISTER' ? (
          <Hint>{t(words.needsSecurity)}</Hint>
        ) : (
          <CheckboxInput
            name={name('privileged')}
            label={t(words.privileged)}
            help={t(words.needsSecurity)}
          />
        )}
      </Stack>
    </Section>
  );
}
