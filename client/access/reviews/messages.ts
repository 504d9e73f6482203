import type {
  ReviewDecision,
  ReviewItemState,
  ReviewState,
} from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const stateNames = {
  OPEN: { pt: 'Em andamento', en: 'In progress' },
  FINISHED: { pt: 'Concluída', en: 'Finished' },
  CANCELLED: { pt: 'Cancelada', en: 'Cancelled' },
} as const satisfies Record<ReviewState, Message>;

export const itemStateNames = {
  PENDING: { pt: 'A revisar', en: 'To review' },
  KEPT: { pt: 'Mantido', en: 'Kept' },
  REVOKED: { pt: 'Revogado', en: 'Revoked' },
  KEPT_UNANSWERED: { pt: 'Mantido sem resposta', en: 'Kept unanswered' },
  REVOKED_UNANSWERED: { pt: 'Revogado sem resposta', en: 'Revoked unanswered' },
  ENDED: { pt: 'Terminou antes', en: 'Ended meanwhile' },
  CANCELLED: { pt: 'Não revisado', en: 'Not reviewed' },
} as const satisfies Record<ReviewItemState, Message>;

export const decisionNames = {
  KEEP: { pt: 'Manter', en: 'Keep' },
  REVOKE: { pt: 'Revogar', en: 'Revoke' },
} as const satisfies Record<ReviewDecision, Message>;

export const fates = {
  KEEP: {
    pt: 'Ao fim do prazo, o que ficar sem resposta continua como está, sem ganhar aprovação.',
    en: 'At the deadline, whatever is unanswered stays as it is, and gains no approval.',
  },
  REVOKE: {
    pt: 'Ao fim do prazo, o que ficar sem resposta é revogado e sai do diretório.',
    en: 'At the deadline, whatever is unanswered is revoked and leaves the directory.',
  },
} as const satisfies Record<ReviewDecision, Message>;

export const messages = {
  reviews: { pt: 'Revisões', en: 'Reviews' },
  subtitle: {
    pt: 'Quem responde por um sistema confirma quem ainda precisa dele (art. 4º).',
    en: 'Those who answer for a system confirm who still needs it (Art. 4).',
  },
  title: { pt: 'Revisão de {title}', en: 'Review of {title}' },
  review: { pt: 'Revisão', en: 'Review' },
  empty: {
    pt: 'Nenhuma revisão ainda. A Segurança da Informação ou o gestor de um sistema inicia a primeira.',
    en: 'No review yet. Information Security or a system’s owner starts the first.',
  },
  deadline: { pt: 'Prazo', en: 'Deadline' },
  unanswered: { pt: 'Sem resposta: {fate}', en: 'Unanswered: {fate}' },
  progress: { pt: 'Progresso', en: 'Progress' },
  settled: { pt: '{done} de {total} resolvidos', en: '{done} of {total} settled' },
  started: { pt: 'Iniciada em {when}', en: 'Started on {when}' },
  toReview: {
    pt: '{count} acesso a revisar até {day} | {count} acessos a revisar até {day}',
    en: '{count} grant to review by {day} | {count} grants to review by {day}',
  },
  allAnswered: {
    pt: 'Nada mais a revisar no seu alcance',
    en: 'Nothing left to review in your scope',
  },
  closing: {
    pt: 'O prazo terminou: encerrando a revisão',
    en: 'The deadline has passed: closing the review',
  },
  closed: { pt: '{state} em {when}', en: '{state} on {when}' },
  download: { pt: 'Baixar resultado', en: 'Download the result' },
  waiting: { pt: 'Revisões a responder', en: 'Reviews to answer' },
  noneWaiting: { pt: 'Nenhuma revisão espera por você.', en: 'No review waits for you.' },
  start: {
    action: { pt: 'Iniciar revisão', en: 'Start a review' },
    system: { pt: 'Sistema', en: 'System' },
    systemHelp: {
      pt: 'Em branco: todos os sistemas da unidade.',
      en: 'Blank: every system in the unit.',
    },
    unitHelp: {
      pt: 'Inclui as subordinadas. Em branco: todas.',
      en: 'Includes those under it. Blank: all of them.',
    },
    lastDay: { pt: 'Último dia para responder', en: 'Last day to answer' },
    unanswered: { pt: 'O que ficar sem resposta', en: 'Whatever is left unanswered' },
    choose: {
      pt: 'Escolha um sistema ou uma unidade para ver quantos acessos entram.',
      en: 'Choose a system or a unit to see how many grants it covers.',
    },
    covers: {
      pt: 'Entra {count} acesso. Pessoas: {people}. Herdados, ainda sem fim: {legacy}. | Entram {count} acessos. Pessoas: {people}. Herdados, ainda sem fim: {legacy}.',
      en: 'It covers {count} grant. People: {people}. Legacy, with no end yet: {legacy}. | It covers {count} grants. People: {people}. Legacy, with no end yet: {legacy}.',
    },
    mail: {
      pt: 'Os gestores dos sistemas recebem um e-mail agora e outro antes do prazo.',
      en: 'The systems’ owners get an email now and another before the deadline.',
    },
  },
  cancel: {
    action: { pt: 'Cancelar revisão', en: 'Cancel the review' },
    stands: {
      pt: 'As respostas já dadas continuam valendo.',
      en: 'The answers given so far stand.',
    },
    rest: { pt: 'Os demais acessos ficam como estão.', en: 'The other grants stay as they are.' },
  },
  items: {
    title: { pt: 'Acessos', en: 'Grants' },
    search: { pt: 'Nome ou login', en: 'Name or login' },
    person: { pt: 'Pessoa', en: 'Person' },
    access: { pt: 'Acesso', en: 'Access' },
    origin: { pt: 'Origem e justificativa', en: 'Origin and justification' },
    end: { pt: 'Fim', en: 'End' },
    noEnd: { pt: 'Sem fim', en: 'No end' },
    privileged: { pt: 'Nível de administrador', en: 'Administrator level' },
    scheduled: { pt: 'Ainda não começou', en: 'Has not started yet' },
    ended: { pt: 'Já terminou', en: 'Has ended' },
    own: { pt: 'Seu acesso: outra pessoa revisa.', en: 'Your grant: someone else reviews it.' },
    onBehalfOf: { pt: 'em nome de {name}', en: 'on behalf of {name}' },
    removing: { pt: 'Retirando do diretório…', en: 'Removing from the directory…' },
    verified: { pt: 'Conferido no diretório', en: 'Verified in the directory' },
  },
  decide: {
    title: {
      pt: '{action} {count} acesso | {action} {count} acessos',
      en: '{action} {count} grant | {action} {count} grants',
    },
    until: { pt: 'até {when}', en: 'until {when}' },
    reason: { pt: 'Motivo', en: 'Reason' },
    keeps: {
      pt: 'Cada acesso continua até o fim indicado.',
      en: 'Each grant lasts until the end shown.',
    },
    approves: {
      pt: 'Você passa a constar como quem aprovou os herdados, que ganham esse fim.',
      en: 'You become the approver of the legacy ones, which gain that end.',
    },
    removes: {
      pt: 'Cada acesso termina agora, e a pessoa sai dos grupos dele no diretório.',
      en: 'Each grant ends now, and the person leaves its groups in the directory.',
    },
    tells: {
      pt: 'A pessoa recebe o motivo por e-mail. Para voltar a ter o acesso, faz um novo pedido.',
      en: 'The person gets the reason by email. To have the access again, they make a new request.',
    },
    done: {
      pt: '{count} resposta registrada. | {count} respostas registradas.',
      en: '{count} answer recorded. | {count} answers recorded.',
    },
    skipped: {
      pt: '{count} acesso já tinha outra resposta ou havia terminado. | {count} acessos já tinham outra resposta ou haviam terminado.',
      en: '{count} grant had another answer or had ended. | {count} grants had another answer or had ended.',
    },
  },
} as const satisfies Messages;
