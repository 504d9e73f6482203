import { defineEvent } from '../../platform/audit/event.ts';

export const databaseRestored = defineEvent({
  action: 'restore.loaded',
  label: { pt: 'Restauração de uma cópia', en: 'Restore from a backup' },
  sentence: () => ({
    pt: 'Banco restaurado de uma cópia. Sessões, códigos e tokens foram anulados, e dar acesso ficou suspenso.',
    en: 'Database restored from a backup. Logins, codes and tokens are void, and giving access is paused.',
  }),
});

export const openingDiscarded = defineEvent({
  action: 'restore.opening-discarded',
  label: { pt: 'Alteração da cópia descartada', en: 'Change from the backup discarded' },
  sentence: () => ({
    pt: 'O acesso que a cópia restaurada daria a esta conta foi descartado.',
    en: 'The access that the restored backup would give this account was discarded.',
  }),
});

export const openingsResumed = defineEvent({
  action: 'restore.confirmed',
  label: { pt: 'Restauração confirmada', en: 'Restore confirmed' },
  sentence: () => ({
    pt: 'Restauração conferida. O Guarita volta a dar acesso.',
    en: 'Restore checked. Guarita gives access again.',
  }),
});

export const credentialsVoided = defineEvent({
  action: 'restore.credentials-voided',
  label: { pt: 'Credenciais da cópia anuladas', en: 'Credentials from the backup voided' },
  sentence: () => ({
    pt: 'A senha mudou depois da cópia restaurada. O segundo fator e as perguntas da cópia foram anulados.',
    en: 'The password changed after the restored backup. Its second factor and questionnaire are void.',
  }),
});
