import { useState, type ReactNode } from 'react';
import { Navigate } from 'react-router';
import type { SecondFactorEnrolment } from '../../platform/api/schema.generated.ts';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { TextInput, verbatim } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { announce } from '../../platform/ui/Announcements.tsx';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { useViewer } from '../../platform/viewer/viewer.ts';
import { messages } from './messages.ts';
import { ScanStep } from './ScanStep.tsx';

export function EnrolmentPage(): ReactNode {
  const [enrolment, setEnrolment] = useState<SecondFactorEnrolment>();
  if (!useViewer().mustEnrolSecondFactor) return <Navigate to="/" replace />;
  return (
    <Page narrow title={t(messages.enrol)} subtitle={t(messages.why)}>
      {enrolment ? (
        <ScanStep {...enrolment} onDone={() => announce(t(messages.enrolled))} />
      ) : (
        <Section title={t(messages.stepCode)}>
          <ActionForm
            action="startEnrolment"
            defaults={{ enrolmentCode: '' }}
            variables={(values) => values}
            submitLabel={t(messages.next)}
            onDone={(result) => setEnrolment(result.enrolment)}
          >
            <TextInput
              name="enrolmentCode"
              label={t(messages.enrolmentCode)}
              help={t(messages.enrolmentCodeHelp)}
              required
              autoFocus
              slotProps={verbatim}
            />
          </ActionForm>
        </Section>
      )}
    </Page>
  );
}
