import type { AccessRequestState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const requestStateNames = {
  PENDING: { pt: 'Aguarda decisão', en: 'Awaits a decision' },
  APPROVED: { pt: 'Aprovado', en: 'Approved' },
  REFUSED: { pt: 'Recusado', en: 'Refused' },
  LAPSED: { pt: 'Caducou sem resposta', en: 'Lapsed unanswered' },
  CANCELLED: { pt: 'Cancelado', en: 'Cancelled' },
} as const satisfies Record<AccessRequestState, Message>;

export const messages = {
  level: { pt: 'Nível', en: 'Level' },
  justification: { pt: 'Justificativa', en: 'Justification' },
  duration: { pt: 'Duração', en: 'Duration' },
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
    inOwnersAbsence: {
      pt: 'Segurança da Informação, na falta de gestor',
      en: 'Information Security, with no owner to decide',
    },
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
  mine: { pt: 'Meus pedidos', en: 'My requests' },
} as const satisfies Messages;
