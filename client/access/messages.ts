import type {
  AccessRequestState,
  GrantEnd,
  GrantOrigin,
  GrantState,
} from '../api/schema.generated.ts';
import type { Message, Messages } from '../i18n/translate.ts';

export const requestStateNames = {
  PENDING: { pt: 'Aguarda decisão', en: 'Awaits a decision' },
  APPROVED: { pt: 'Aprovado', en: 'Approved' },
  REFUSED: { pt: 'Recusado', en: 'Refused' },
  LAPSED: { pt: 'Caducou sem resposta', en: 'Lapsed unanswered' },
  CANCELLED: { pt: 'Cancelado', en: 'Cancelled' },
} as const satisfies Record<AccessRequestState, Message>;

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
  level: { pt: 'Nível', en: 'Level' },
  justification: { pt: 'Justificativa', en: 'Justification' },
  reason: { pt: 'Motivo', en: 'Reason' },
  duration: { pt: 'Duração', en: 'Duration' },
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
    requests: { pt: 'Meus pedidos', en: 'My requests' },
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
    views: {
      OPEN: { pt: 'Não encerrados', en: 'Not ended' },
      ENDING: { pt: 'Terminam em 30 dias', en: 'End within 30 days' },
      UNREVIEWED: { pt: 'À espera de revisão', en: 'Await review' },
      ENDED: { pt: 'Encerrados', en: 'Ended' },
    },
  },
  ask: {
    action: { pt: 'Pedir acesso', en: 'Request access' },
    renew: { pt: 'Renovar', en: 'Renew' },
    renewTitle: { pt: 'Renovar acesso', en: 'Renew access' },
    send: { pt: 'Enviar pedido', en: 'Send request' },
    levelHelp: {
      pt: 'Peça o menor nível que baste ao trabalho (art. 4º).',
      en: 'Ask for the lowest level that the work needs (Art. 4).',
    },
    justificationHelp: {
      pt: 'Que trabalho precisa deste acesso?',
      en: 'What work needs this access?',
    },
    later: { pt: 'Começar mais tarde', en: 'Start later' },
    startDay: { pt: 'Dia do início', en: 'Starting day' },
    startTime: { pt: 'Hora do início', en: 'Starting time' },
    badTime: { pt: 'Digite uma hora como 08:30.', en: 'Type a time such as 08:30.' },
    past: { pt: 'Este momento já passou.', en: 'That moment has passed.' },
    deciders: { pt: 'Quem decide: {names}.', en: 'Who decides: {names}.' },
    noDecider: {
      pt: 'Ninguém pode decidir este pedido, pois quem pede ou recebe não decide. Peça à Administração do Guarita que indique outro gestor para o sistema.',
      en: 'Nobody can decide this request, since its requester and beneficiary cannot. Ask Guarita’s administrators to name another owner for the system.',
    },
    ends: {
      pt: 'O acesso termina sozinho no fim do prazo, ou antes, se o vínculo terminar.',
      en: 'The access ends by itself when its time is up, or sooner if the engagement ends.',
    },
    done: { pt: 'Pedido enviado.', en: 'Request sent.' },
  },
  cancel: {
    action: { pt: 'Cancelar pedido', en: 'Cancel request' },
    confirm: { pt: 'Desistir do pedido', en: 'Withdraw the request' },
    effect: {
      pt: 'O pedido deixa de esperar decisão. É possível pedir de novo.',
      en: 'The request no longer awaits a decision. It can be made again.',
    },
    done: { pt: 'Pedido cancelado.', en: 'Request cancelled.' },
  },
  end: {
    revoke: { pt: 'Revogar', en: 'Revoke' },
    giveUp: { pt: 'Devolver', en: 'Give up' },
    removes: {
      pt: 'A conta sai agora dos grupos deste acesso, menos os de que outro acesso precisa.',
      en: 'The account leaves this grant’s groups now, except those that another grant needs.',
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
  requests: {
    title: { pt: 'Pedidos', en: 'Requests' },
    one: { pt: 'Pedido de acesso', en: 'Access request' },
    empty: {
      pt: 'Nenhum pedido na sua abrangência. Cada pessoa pede em Minha conta.',
      en: 'No requests in your scope. People ask in My account.',
    },
    awaitingMe: { pt: 'Esperam por mim', en: 'Waiting for me' },
    card: { pt: 'Pedidos a decidir', en: 'Requests to decide' },
    noneWaiting: {
      pt: 'Nenhum pedido espera a sua decisão.',
      en: 'No request awaits your decision.',
    },
    requestedAt: { pt: 'Pedido em', en: 'Asked on' },
    requestedBy: { pt: 'Pedido por', en: 'Asked by' },
    asked: { pt: 'Nível pedido', en: 'Level asked for' },
    allows: { pt: 'O que permite', en: 'What it allows' },
    awaiting: { pt: 'Falta: {who}', en: 'Awaits: {who}' },
    yours: { pt: 'Espera a sua decisão', en: 'Awaits your decision' },
    lapses: { pt: 'Sem resposta, caduca em {at}.', en: 'Unanswered, it lapses on {at}.' },
    alreadyHas: { pt: 'O que a pessoa já tem', en: 'What the person already has' },
    renewal: { pt: 'Este pedido o renova', en: 'This request renews it' },
    prevalence: { pt: 'Na unidade', en: 'In the unit' },
    holders: {
      pt: '{count} de {people} contas de {unit} tem este acesso. | {count} de {people} contas de {unit} têm este acesso.',
      en: '{count} of {people} accounts in {unit} has this access. | {count} of {people} accounts in {unit} have this access.',
    },
    noHolders: {
      pt: 'Ninguém em {unit} tem este acesso.',
      en: 'Nobody in {unit} has this access.',
    },
    decisions: { pt: 'Decisões', en: 'Decisions' },
    approvedBy: { pt: '{name} aprovou', en: '{name} approved' },
    refusedBy: { pt: '{name} recusou', en: '{name} refused' },
    standingIn: { pt: 'em substituição a {name}', en: 'standing in for {name}' },
  },
  decide: {
    approve: { pt: 'Aprovar', en: 'Approve' },
    refuse: { pt: 'Recusar', en: 'Refuse' },
    shorten: { pt: 'Reduzir o prazo', en: 'Shorten the term' },
    shortenHelp: { pt: 'Pedido: {term}', en: 'Asked: {term}' },
    endsAt: { pt: 'O acesso termina em {at}.', en: 'The access ends on {at}.' },
    grants: {
      pt: 'A conta entra agora nos grupos do nível aprovado, e sai sozinha no fim do prazo.',
      en: 'The account joins the approved level’s groups now, and leaves by itself when the time is up.',
    },
    schedules: {
      pt: 'A conta entra nos grupos do nível aprovado em {at}, e sai sozinha no fim do prazo.',
      en: 'The account joins the approved level’s groups on {at}, and leaves by itself when the time is up.',
    },
    needsBoth: {
      pt: 'É acesso de administrador: só vale depois que o gestor do sistema e a Segurança da Informação aprovarem.',
      en: 'It is administrator-level: it holds only once both the system’s owner and Information Security approve.',
    },
    approved: { pt: 'Aprovação registrada.', en: 'Approval recorded.' },
    refused: { pt: 'Pedido recusado.', en: 'Request refused.' },
  },
} as const satisfies Messages;
