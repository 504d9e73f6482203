import { defineEvent } from '../../platform/audit/event.ts';
import { listed, sentences } from '../../platform/common/text.ts';

export const entryCreated = defineEvent<{ dn: string }>({
  action: 'entry.created',
  label: { pt: 'Conta criada no diretório', en: 'Entry created' },
  sentence: ({ dn }) => ({
    pt: `Entrada ${dn} criada no diretório.`,
    en: `Entry ${dn} created in the directory.`,
  }),
});

export const loginReplaced = defineEvent<{ from: string; to: string }>({
  action: 'entry.login-replaced',
  label: { pt: 'Login trocado antes da criação', en: 'Login replaced before creation' },
  sentence: ({ from, to }) => ({
    pt: `O diretório já tinha o login ${from}. A conta passa a ser ${to}.`,
    en: `The directory had the login ${from} already. The account is now ${to}.`,
  }),
});

export const entryArchived = defineEvent<{ from: string; to: string }>({
  action: 'entry.archived',
  label: { pt: 'Conta cancelada movida', en: 'Cancelled entry moved' },
  sentence: ({ from, to }) => ({
    pt: `Entrada movida de ${from} para ${to}.`,
    en: `Entry moved from ${from} to ${to}.`,
  }),
});

export const entryDeleted = defineEvent<{ dn: string }>({
  action: 'entry.deleted',
  label: { pt: 'Conta cancelada apagada', en: 'Cancelled entry deleted' },
  sentence: ({ dn }) => ({
    pt: `Entrada ${dn} apagada do diretório.`,
    en: `Entry ${dn} deleted from the directory.`,
  }),
});

export const groupsChanged = defineEvent<{ added: string[]; removed: string[]; gone: string[] }>({
  action: 'entry.groups-changed',
  label: { pt: 'Grupos alterados no diretório', en: 'Groups changed in the directory' },
  sentence: ({ added, removed, gone }) =>
    sentences(
      listed({ pt: 'Entrou nos grupos', en: 'Joined the groups' }, added),
      listed({ pt: 'Saiu dos grupos', en: 'Left the groups' }, removed),
      listed(
        {
          pt: 'Não pôde entrar, porque não existem mais',
          en: 'Could not join, since they are gone',
        },
        gone,
      ),
    ),
});
