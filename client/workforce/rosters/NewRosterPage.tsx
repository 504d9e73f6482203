import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { useNavigate, useSearchParams } from 'react-router';
import { useApiQuery } from '../../platform/api/hooks.ts';
import type { RosterPurpose } from '../../platform/api/schema.generated.ts';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { choicesOf, RadioInput } from '../../platform/forms/fields.tsx';
import { PickerInput } from '../../platform/forms/PickerInput.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { titleOf } from '../contracts/contract.ts';
import { messages } from './messages.ts';
import { rosterDefaults, RosterInput, uploadOf } from './RosterInput.tsx';
import { RosterContractsDocument } from './rosters.generated.ts';
import { TemplateButton } from './TemplateButton.tsx';

const { upload } = messages;

export function NewRosterPage(): ReactNode {
  const navigate = useNavigate();
  const [search] = useSearchParams();
  const query = useApiQuery(RosterContractsDocument, {});
  return (
    <Page title={t(messages.send)} subtitle={t(messages.intro)} actions={<TemplateButton />}>
      <Loaded query={query}>
        {({ contracts }) => (
          <Box sx={{ maxWidth: 720 }}>
            <Section>
              <ActionForm
                action="previewRoster"
                defaults={{
                  ...rosterDefaults,
                  contractId: search.get('contrato') ?? '',
                  purpose: '',
                }}
                variables={({ contractId, purpose, ...file }) => ({
                  contractId,
                  purpose: purpose as RosterPurpose,
                  ...uploadOf(file),
                })}
                submitLabel={t(upload.compare)}
                onDone={({ previewRoster }) => navigate(`/planilhas/${previewRoster.id}`)}
              >
                <PickerInput
                  required
                  name="contractId"
                  label={t(messages.contract)}
                  choices={contracts.items.map((each) => ({
                    id: each.id,
                    label: titleOf(each),
                  }))}
                />
                <RadioInput
                  required
                  name="purpose"
                  label={t(upload.purpose)}
                  choices={choicesOf(upload.purposes)}
                />
                <RosterInput />
              </ActionForm>
            </Section>
          </Box>
        )}
      </Loaded>
    </Page>
  );
}
