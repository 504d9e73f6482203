import { Button } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { TextInput, verbatim } from '../../platform/forms/fields.tsx';
import { t } from '../../platform/i18n/translate.ts';
import { AuthenticatorCodeInput } from './AuthenticatorCodeInput.tsx';
import { messages } from './messages.ts';

/** The server takes either code. A phone needs to know which, since a backup code has letters. */
export function SecondFactorInput(): ReactNode {
  const [backup, setBackup] = useState(false);
  return (
    <div>
      {backup ? (
        <TextInput
          name="code"
          label={t(messages.backupCode)}
          help={t(messages.backupCodeHelp)}
          autoFocus
          slotProps={verbatim}
        />
      ) : (
        <AuthenticatorCodeInput help={t(messages.codeHelp)} />
      )}
      <Button size="small" onClick={() => setBackup(!backup)}>
        {t(backup ? messages.useAuthenticator : messages.useBackupCode)}
      </Button>
    </div>
  );
}
