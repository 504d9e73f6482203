import type { GrantEnd, GrantOrigin, GrantState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const grantStateNames = {
  SCHEDULED: { pt: 'Agendado', en: 'Scheduled' },
  ACTIVE: { pt: 'Em vigor', en: 'In force' },
  ENDED: { pt: 'Encerrado', en: 'Ended' },
} as const satisfies Record<GrantState, Message>;

export const originNames = {
  REQUEST: { pt: 'Pedido', en: 'Request' },
  LEGACY: { pt: 'Herdado do diretório', en: 'Legacy' },
  ADOPTED: { pt: 'Adotado de uma divergência', en: 'Adopted from drift' },
} as const satisfies Record<GrantOrigin, Message>;

export const endNames = {
  EXPIRED: { pt: 'Expirou', en: 'Expired' },
  RENEWED: { pt: 'Renovado', en: 'Renewed' },
  REVOKED: { pt: 'Revogado', en: 'Revoked' },
  GIVEN_UP: { pt: 'Devolvido', en: 'Given up' },
  REVIEW: { pt: 'Revogado em revisão', en: 'Revoked in a review' },
  DEPARTURE: { pt: 'Desligamento', en: 'Departure' },
  TRANSFER: { pt: 'Transferência', en: 'Transfer' },
  REMOVED_ELSEWHERE: { pt: 'Retirado por fora', en: 'Removed elsewhere' },
  UNMANAGED: { pt: 'Saiu do catálogo', en: 'Left the catalogue' },
} as const satisfies Record<GrantEnd, Message>;

export const messages = {
  access: { pt: 'Acesso', en: 'Access' },
  person: { pt: 'Pessoa', en: 'Person' },
  reason: { pt: 'Motivo', en: 'Reason' },
  search: { pt: 'Nome ou login', en: 'Name or login' },
  on: { pt: '{action}: {what}', en: '{action}: {what}' },
  term: {
    label: { pt: 'Prazo', en: 'Term' },
    until: { pt: 'Até {at}', en: 'Until {at}' },
    from: { pt: '{term}, a partir de {at}', en: '{term}, from {at}' },
    ended: { pt: 'Terminou em {at}', en: 'Ended on {at}' },
    none: { pt: 'Sem prazo, à espera de revisão', en: 'No end yet: awaits review' },
  },
  mine: {
    grants: { pt: 'Meus acessos', en: 'My access' },
    noGrants: {
      pt: 'Você não tem acesso a nenhum sistema do catálogo.',
      en: 'You have access to no system in the catalogue.',
    },
    systems: { pt: 'Meus sistemas', en: 'My systems' },
    noSystems: {
      pt: 'A Administração do Guarita ainda não indicou você como gestor de um sistema.',
      en: 'Guarita’s administrators have not yet named you the owner of a system.',
    },
  },
  grants: {
    title: { pt: 'Acessos', en: 'Grants' },
    empty: {
      pt: 'Nenhum acesso na sua abrangência. Cada pedido aprovado aparece aqui.',
      en: 'No grants in your scope. Each approved request shows here.',
    },
    none: {
      pt: 'Nenhum acesso a sistemas do catálogo.',
      en: 'No access to systems in the catalogue.',
    },
    noneOpen: { pt: 'Nenhum acesso em vigor.', en: 'No grants in force.' },
    history: { pt: 'Ver também os encerrados', en: 'See ended grants too' },
    approvedBy: { pt: 'Aprovado por {name}', en: 'Approved by {name}' },
    adding: { pt: 'Incluindo no diretório', en: 'Adding in the directory' },
    removing: { pt: 'Retirando do diretório', en: 'Removing in the directory' },
    missing: { pt: 'Falta no diretório', en: 'Missing in the directory' },
    unchecked: { pt: 'Concedido, não conferido', en: 'Granted, not checked' },
    views: {
      OPEN: { pt: 'Não encerrados', en: 'Not ended' },
      ENDING: { pt: 'Terminam em 30 dias', en: 'End within 30 days' },
      UNREVIEWED: { pt: 'À espera de revisão', en: 'Await review' },
      ENDED: { pt: 'Encerrados', en: 'Ended' },
    },
  },
  end: {
    revoke: { pt: 'Revogar', en: 'Revoke' },
    giveUp: { pt: 'Devolver', en: 'Give up' },
    removes: {
      pt: 'A conta sai agora dos grupos deste acesso, menos os de que outro acesso precisa.',
      en: 'The account leaves this grant’s groups now, except those that another grant needs.',
    },
    renewals: {
      pt: 'Se este acesso foi concedido mais de uma vez, como numa renovação, todas as concessões terminam.',
      en: 'If this access was granted more than once, as in a renewal, all those grants end.',
    },
    again: {
      pt: 'Para tê-lo de volta, é preciso um novo pedido.',
      en: 'Getting it back takes a new request.',
    },
    mailed: {
      pt: 'A pessoa recebe o motivo por e-mail.',
      en: 'The person gets the reason by mail.',
    },
    done: { pt: 'Acesso encerrado.', en: 'Grant ended.' },
  },
} as const satisfies Messages;
