import { defineEvent } from '../../platform/audit/event.ts';
import { listed, sentences, type Text } from '../../platform/common/text.ts';

export const systemSaved = defineEvent<{ name: string; before: Text[]; after: Text[] }>({
  action: 'catalogue.system-saved',
  label: { pt: 'Catálogo alterado', en: 'Catalogue changed' },
  sentence: ({ name, before, after }) =>
    sentences(
      { pt: `Sistema ${name} salvo.`, en: `System ${name} saved.` },
      before.length > 0 && sentences({ pt: 'Antes:', en: 'Before:' }, ...before),
      after.length > 0 && sentences({ pt: 'Agora:', en: 'Now:' }, ...after),
    ),
});

export const membersAdopted = defineEvent<{ access: Text; groups: string[]; people: number }>({
  action: 'catalogue.members-adopted',
  label: { pt: 'Membros de grupos adotados', en: 'Group members adopted' },
  sentence: ({ access, groups, people }) =>
    sentences(
      {
        pt: `Acessos herdados de ${access.pt}, à espera de revisão: ${people}.`,
        en: `Legacy grants of ${access.en}, awaiting review: ${people}.`,
      },
      listed({ pt: 'Grupos', en: 'Groups' }, groups),
    ),
});
