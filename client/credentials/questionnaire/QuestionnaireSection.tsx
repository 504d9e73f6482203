import type { ReactNode } from 'react';
import { useApiQuery } from '../../platform/api/hooks.ts';
import { DialogButton } from '../../platform/forms/ActionDialog.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { Loaded } from '../../platform/ui/Loaded.tsx';
import { Row, Section } from '../../platform/ui/Page.tsx';
import { StatusChip } from '../../platform/ui/Status.tsx';
import { Bullets, Hint } from '../../platform/ui/text.tsx';
import { messages } from './messages.ts';
import { MyQuestionnaireDocument } from './questionnaire.generated.ts';
import { QuestionnaireDialog } from './QuestionnaireDialog.tsx';

export function QuestionnaireSection(): ReactNode {
  const query = useApiQuery(MyQuestionnaireDocument, {});
  const viewer = query.data?.viewer;
  const present = viewer?.questionnaire ?? [];
  const isOn = present.length > 0;
  const chip = viewer && !viewer.account.privileged && (
    <StatusChip tone={isOn ? 'good' : 'neutral'} label={t(isOn ? messages.on : messages.off)} />
  );
  return (
    <Section title={t(messages.title)} actions={chip}>
      <Loaded query={query}>
        {({ securityQuestions: questions }) =>
          viewer?.account.privileged ? (
            <Hint>{t(messages.privileged)}</Hint>
          ) : (
            <>
              <Hint>{t(messages.why)}</Hint>
              {isOn && <Bullets items={present.map(({ text }) => text)} />}
              <Row>
                <DialogButton
                  variant="outlined"
                  dialog={(close) => (
                    <QuestionnaireDialog questions={questions} present={present} onClose={close} />
                  )}
                >
                  {t(isOn ? messages.replace : messages.enrol)}
                </DialogButton>
              </Row>
            </>
          )
        }
      </Loaded>
    </Section>
  );
}
