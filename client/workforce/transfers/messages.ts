import type { TransferState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const stateNames = {
  PENDING: { pt: 'À espera', en: 'Waiting' },
  ACCEPTED: { pt: 'Aceita', en: 'Accepted' },
  DECLINED: { pt: 'Não realizada', en: 'Declined' },
} as const satisfies Record<TransferState, Message>;

export const messages = {
  transfers: { pt: 'Transferências', en: 'Transfers' },
  empty: {
    pt: 'Nenhuma transferência. Para pedir uma, abra a conta da pessoa.',
    en: 'No transfers. To ask for one, open the person’s account.',
  },
  route: { pt: 'De {from} para {to}', en: 'From {from} to {to}' },
  requested: { pt: 'Pedido', en: 'Request' },
  awaits: { pt: 'À espera da resposta de {unit}', en: 'Awaits an answer from {unit}' },
  incoming: { pt: 'Transferências a responder', en: 'Transfers to answer' },
  noneIncoming: { pt: 'Nenhuma transferência à espera.', en: 'No transfer is waiting.' },
  actionOn: { pt: '{action}: {name}', en: '{action}: {name}' },
  request: {
    action: { pt: 'Transferir', en: 'Transfer' },
    title: { pt: 'Transferir para outra unidade', en: 'Transfer to another unit' },
    to: { pt: 'Unidade de destino', en: 'Receiving unit' },
    effect: {
      pt: 'Nada muda até o Gestor Cadastral de lá aceitar. Ele é avisado por e-mail. Se não houver quem possa responder, responde a Segurança da Informação.',
      en: 'Nothing changes until its Gestor Cadastral accepts. They are told by e-mail. If nobody there can answer, Information Security does.',
    },
    submit: { pt: 'Pedir transferência', en: 'Ask for the transfer' },
    done: { pt: 'Transferência pedida.', en: 'Transfer requested.' },
  },
  accept: {
    action: { pt: 'Aceitar', en: 'Accept' },
    title: { pt: 'Aceitar transferência', en: 'Accept transfer' },
    dayHelp: {
      pt: 'Em branco, a pessoa mantém o seu último dia, se tiver um.',
      en: 'If left blank, the person keeps their own last day, if they have one.',
    },
    contractHelp: {
      pt: 'Em branco, a pessoa fica como está, se o contrato dela cobrir a sua unidade.',
      en: 'If left blank, the person stays as they are, provided that their contract covers your unit.',
    },
    effect: {
      pt: 'A conta passa para {unit}, com a mesma senha e os mesmos acessos.',
      en: 'The account moves to {unit}, with the same password and access.',
    },
    done: { pt: 'Transferência aceita.', en: 'Transfer accepted.' },
  },
  decline: {
    action: { pt: 'Recusar', en: 'Decline' },
    withdraw: { pt: 'Desistir', en: 'Withdraw' },
    effect: {
      pt: 'A pessoa continua em {unit}, e a outra unidade é avisada.',
      en: 'The person stays in {unit}, and the other unit is told.',
    },
    done: { pt: 'Transferência não realizada.', en: 'The transfer is off.' },
  },
} as const satisfies Messages;
