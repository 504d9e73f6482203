import { Button, Stack, Typography } from '@mui/material';
import { useState, type ReactNode } from 'react';
import { request } from '../../platform/api/request.ts';
import type { SecurityQuestion } from '../../platform/api/schema.generated.ts';
import { ActionForm } from '../../platform/forms/ActionForm.tsx';
import { TextInput, verbatim } from '../../platform/forms/fields.tsx';
import { RequestForm } from '../../platform/forms/RequestForm.tsx';
import { common } from '../../platform/i18n/common.ts';
import { t } from '../../platform/i18n/translate.ts';
import { Page, Section } from '../../platform/ui/Page.tsx';
import { StatusBanner } from '../../platform/ui/Status.tsx';
import { Hint, TextLink } from '../../platform/ui/text.tsx';
import { newPasswordDefaults, NewPasswordInputs } from '../passwords/NewPasswordInputs.tsx';
import { messages as recovery } from '../recovery/messages.ts';
import { LoginInput } from '../sign-in/LoginInput.tsx';
import { messages as signIn } from '../sign-in/messages.ts';
import { SecondFactorInput } from '../sign-in/SecondFactorInput.tsx';
import { messages } from './messages.ts';
import { ForgottenPasswordQuestionsDocument } from './questionnaire.generated.ts';

const { forgotten } = messages;

interface Asked {
  login: string;
  questions: SecurityQuestion[];
}

function LoginStep({ onDone }: { onDone: (asked: Asked) => void }): ReactNode {
  return (
    <Section>
      <RequestForm
        defaults={{ login: '' }}
        send={({ login }) => request(ForgottenPasswordQuestionsDocument, { login: login.trim() })}
        submitLabel={t(forgotten.next)}
        onDone={({ questions }, { login }) => onDone({ login: login.trim(), questions })}
      >
        <LoginInput />
      </RequestForm>
    </Section>
  );
}

/** The same for any login: it offers the second factor without knowing whether there is one. */
function AnswersStep(props: Asked & { onBack: () => void; onDone: () => void }): ReactNode {
  const { login, questions, onBack, onDone } = props;
  const back = (
    <Button size="small" onClick={onBack}>
      {t(forgotten.otherLogin)}
    </Button>
  );
  return (
    <Section title={t(forgotten.questionsOf, { login })} actions={back}>
      <Hint>{t(forgotten.spelling)}</Hint>
      <ActionForm
        action="resetForgottenPassword"
        defaults={{ typed: questions.map(() => ''), code: '', ...newPasswordDefaults }}
        variables={({ typed, code, newPassword }) => ({
          login,
          answers: questions.map(({ id }, index) => ({
            questionId: id,
            answer: typed[index] ?? '',
          })),
          code: code.trim() || null,
          newPassword,
        })}
        submitLabel={t(recovery.setPassword)}
        onDone={onDone}
      >
        {questions.map(({ id, text }, index) => (
          <Stack key={id} spacing={1.5} role="group" aria-label={text}>
            <Typography>{text}</Typography>
            <TextInput
              name={`typed.${index}`}
              label={t(messages.answer, { number: index + 1 })}
              required
              autoFocus={index === 0}
              slotProps={verbatim}
            />
          </Stack>
        ))}
        <SecondFactorInput />
        <NewPasswordInputs login={login} />
      </ActionForm>
    </Section>
  );
}

export function ForgottenPasswordPage(): ReactNode {
  const [asked, setAsked] = useState<Asked>();
  const [done, setDone] = useState(false);
  return (
    <Page narrow title={t(signIn.forgot)} subtitle={!done && t(forgotten.intro)}>
      {done ? (
        <StatusBanner tone="good" title={t(recovery.recovered)}>
          {t(forgotten.doneHelp)}
        </StatusBanner>
      ) : (
        <>
          {asked ? (
            <AnswersStep
              {...asked}
              onBack={() => setAsked(undefined)}
              onDone={() => setDone(true)}
            />
          ) : (
            <LoginStep onDone={setAsked} />
          )}
          <Hint>{t(forgotten.otherWay)}</Hint>
          <TextLink to="/recuperar">{t(common.haveRecoveryCode)}</TextLink>
        </>
      )}
      <TextLink to="/entrar">{t(recovery.toSignIn)}</TextLink>
    </Page>
  );
}
