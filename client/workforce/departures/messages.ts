import type {
  AccessItemKind,
  DepartureOrigin,
  DepartureState,
} from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const stateNames = {
  SCHEDULED: { pt: 'Agendado', en: 'Scheduled' },
  IN_EFFECT: { pt: 'A confirmar', en: 'To confirm' },
  FINAL: { pt: 'Definitivo', en: 'Final' },
  REVERSED: { pt: 'Revertido', en: 'Reversed' },
  WITHDRAWN: { pt: 'Retirado', en: 'Withdrawn' },
} as const satisfies Record<DepartureState, Message>;

export const originNames = {
  NOTICE: { pt: 'Comunicação individual', en: 'Individual notice' },
  ROSTER: { pt: 'Planilha', en: 'Roster' },
  ENGAGEMENT_END: { pt: 'Último dia no contrato', en: 'Last day on the contract' },
  CONTRACT_END: { pt: 'Fim do contrato', en: 'End of the contract' },
} as const satisfies Record<DepartureOrigin, Message>;

export const accessNames = {
  ENTRY: { pt: 'Conta', en: 'Account' },
  GROUP: { pt: 'Grupo', en: 'Group' },
  NESTED_GROUP: { pt: 'Grupo indireto', en: 'Indirect group' },
  ROLE: { pt: 'Papel no Guarita', en: 'Role in Guarita' },
  GRANT: { pt: 'Acesso concedido', en: 'Grant' },
  REQUEST: { pt: 'Pedido de acesso', en: 'Access request' },
} as const satisfies Record<AccessItemKind, Message>;

export const messages = {
  departures: { pt: 'Desligamentos', en: 'Departures' },
  empty: {
    pt: 'Nenhum desligamento. Para comunicar um, abra a conta da pessoa.',
    en: 'No departures. To give notice, open the person’s account.',
  },
  search: { pt: 'Protocolo, nome, login ou CPF', en: 'Protocol, name, login or CPF' },
  protocol: { pt: 'Protocolo', en: 'Protocol' },
  late: {
    pt: 'comunicado {count} dia depois | comunicado {count} dias depois',
    en: 'told {count} day later | told {count} days later',
  },
  timeliness: { pt: 'Prazo', en: 'Timeliness' },
  onlyLate: { pt: 'Comunicados com atraso', en: 'Told late' },
  unproven: { pt: 'Ainda não comprovado', en: 'Not proven yet' },

  toConfirm: { pt: 'Desligamentos a confirmar', en: 'Departures to confirm' },
  noneToConfirm: { pt: 'Nenhum desligamento à espera.', en: 'No departure is waiting.' },
  seeReceipt: { pt: 'Ver comprovante', en: 'See receipt' },
  inForce: {
    SCHEDULED: {
      pt: 'Desligamento {protocol} agendado para o fim de {day}.',
      en: 'Departure {protocol} is scheduled for the end of {day}.',
    },
    IN_EFFECT: {
      pt: 'Desligamento {protocol}, com último dia em {day}. Se foi um engano, o Atendimento pode revertê-lo.',
      en: 'Departure {protocol}, with last day {day}. If it was a mistake, the helpdesk can reverse it.',
    },
    FINAL: {
      pt: 'Desligamento {protocol}, com último dia em {day}, já definitivo. Um terceirizado que volte é cadastrado de novo, com o mesmo CPF.',
      en: 'Departure {protocol}, with last day {day}, is final. A contractor who returns is registered again, with the same CPF.',
    },
  },
  when: {
    label: { pt: 'Quando o acesso termina', en: 'When access ends' },
    now: { pt: 'Agora', en: 'Now' },
    day: { pt: 'Ao fim do último dia de trabalho', en: 'At the end of the last working day' },
    dayHelp: { pt: 'Pode ser um dia que já passou.', en: 'It may be a day that has passed.' },
  },
  notice: {
    action: { pt: 'Comunicar desligamento', en: 'Give notice of departure' },
    processNumber: { pt: 'Número do processo', en: 'Process number' },
    processHelp: {
      pt: 'Exigido para quem não é terceirizado, fornecedor ou sem vínculo direto.',
      en: 'Required for anyone but a contractor, a supplier or someone with no direct tie.',
    },
    present: {
      pt: 'Já há a comunicação {protocol}, para {day}, feita em {signed}.',
      en: 'There is already notice {protocol}, for {day}, given {signed}.',
    },
    endsNow: {
      pt: 'O acesso termina agora. Só o Atendimento pode desfazer.',
      en: 'Access ends now. Only the helpdesk can undo it.',
    },
    endsOn: {
      pt: 'O acesso termina ao fim de {day}, no horário da unidade. Até lá, você pode alterar ou retirar a comunicação.',
      en: 'Access ends at the end of {day}, in the unit’s time. Until then, you can change or withdraw the notice.',
    },
    late: {
      pt: 'O atraso de {count} dia fica registrado. | O atraso de {count} dias fica registrado.',
      en: 'The delay of {count} day is recorded. | The delay of {count} days is recorded.',
    },
    password: {
      pt: 'A senha deixa de valer, e o Atendimento é avisado.',
      en: 'The password stops working, and the helpdesk is told.',
    },
    removes: { pt: 'Perde: {items}.', en: 'Loses: {items}.' },
    removesNothing: {
      pt: 'A pessoa não tem grupos nem papéis a remover.',
      en: 'The person has no groups or roles to remove.',
    },
  },
  change: {
    action: { pt: 'Alterar data', en: 'Change date' },
    done: { pt: 'Data alterada.', en: 'Date changed.' },
  },
  withdraw: {
    action: { pt: 'Retirar comunicação', en: 'Withdraw notice' },
    effect: {
      pt: 'A pessoa não é desligada em {day} por esta comunicação.',
      en: 'This notice no longer offboards the person on {day}.',
    },
    contract: {
      pt: 'O último dia dela no contrato, se houver, continua valendo.',
      en: 'Their last day on the contract, if any, still holds.',
    },
    done: { pt: 'Comunicação retirada.', en: 'Notice withdrawn.' },
  },
  confirm: {
    action: { pt: 'Confirmar cancelamento', en: 'Confirm cancellation' },
    several: { pt: 'Confirmar vários', en: 'Confirm several' },
    title: { pt: 'Confirmar cancelamentos', en: 'Confirm cancellations' },
    choose: { pt: 'Contas a cancelar em definitivo', en: 'Accounts to cancel for good' },
    more: {
      pt: 'Estes são os {count} mais antigos. Confirme-os para ver os outros.',
      en: 'These are the oldest {count}. Confirm them to see the others.',
    },
    effect: {
      pt: '{count} conta fica cancelada em definitivo, sem reversão. | {count} contas ficam canceladas em definitivo, sem reversão.',
      en: '{count} account is cancelled for good, with no reversal. | {count} accounts are cancelled for good, with no reversal.',
    },
    history: {
      pt: 'O histórico fica, e o login nunca é dado a outra pessoa.',
      en: 'The history stays, and the login is never given to another person.',
    },
    done: { pt: 'Confirmação registrada.', en: 'Confirmation recorded.' },
  },
  reverse: {
    action: { pt: 'Reverter', en: 'Reverse' },
    title: { pt: 'Reverter desligamento', en: 'Reverse departure' },
    lastDay: { pt: 'Novo último dia no contrato', en: 'New last day on the contract' },
    lastDayHelp: {
      pt: 'É preciso se o anterior já passou ou se o contrato terminou.',
      en: 'Needed if the earlier one has passed, or the contract has ended.',
    },
    restores: {
      pt: 'A conta é reaberta, com os grupos e papéis removidos e com o contrato, se ainda vigente.',
      en: 'The account reopens, with the groups and roles that were removed, and its contract if still in force.',
    },
    needsCode: {
      pt: 'A senha antiga não volta: a pessoa precisa de um código de recuperação.',
      en: 'The old password does not return: the person needs a recovery code.',
    },
  },
  receipt: {
    title: { pt: 'Comprovante de desligamento', en: 'Departure receipt' },
    numbered: { pt: 'Protocolo {protocol} · {name}', en: 'Protocol {protocol} · {name}' },
    openAccount: { pt: 'Abrir a conta', en: 'Open the account' },
    scheduled: { pt: 'O acesso termina ao fim de {day}', en: 'Access ends at the end of {day}' },
    scheduledHelp: {
      pt: 'Até lá a pessoa trabalha normalmente, e a comunicação pode ser alterada ou retirada.',
      en: 'Until then the person works as usual, and the notice can be changed or withdrawn.',
    },
    applying: {
      pt: 'Registrado; falta comprovar no diretório',
      en: 'Recorded; not yet proven in the directory',
    },
    applyingHelp: {
      pt: 'A pessoa talvez ainda entre. O Guarita tenta até conseguir, e esta página se atualiza sozinha.',
      en: 'The person may still be able to sign in. Guarita tries until it succeeds, and this page updates by itself.',
    },
    headline: {
      PROVEN: {
        pt: 'Acesso encerrado e conferido no diretório',
        en: 'Access ended, and checked in the directory',
      },
      REMAINS: {
        pt: 'A conta está bloqueada, mas restam acessos',
        en: 'The account is blocked, but some access remains',
      },
      UNCHECKED: {
        pt: 'A conta foi bloqueada; falta conferir se restam acessos',
        en: 'The account was blocked; whether access remains is not checked',
      },
    },
    awaitsIt: {
      pt: 'O Atendimento confirma ou reverte. Sem resposta, o cancelamento fica definitivo em {at}.',
      en: 'The helpdesk confirms or reverses it. With no answer, the cancellation becomes final on {at}.',
    },
    final: { pt: 'O cancelamento é definitivo.', en: 'The cancellation is final.' },
    reversed: { pt: 'Desligamento revertido', en: 'Departure reversed' },
    restoring: {
      pt: 'O diretório ainda não recebeu tudo de volta.',
      en: 'The directory has yet to get everything back.',
    },
    withdrawn: {
      pt: 'Comunicação retirada: ninguém foi desligado',
      en: 'Notice withdrawn: nobody was offboarded',
    },
    record: { pt: 'Registro', en: 'Record' },
    origin: { pt: 'Origem', en: 'Origin' },
    notified: { pt: 'Comunicado em', en: 'Notice given' },
    amended: { pt: 'Alterado ou reiterado em', en: 'Changed or repeated' },
    amendmentNote: { pt: 'Observação posterior', en: 'Later note' },
    overtaken: { pt: 'Dia comunicado', en: 'Day in the notice' },
    overtakenBy: {
      pt: '{day}, mas o acesso termina antes: {end}',
      en: '{day}, but access ends sooner: {end}',
    },
    effectiveAt: { pt: 'Em vigor desde', en: 'In effect since' },
    enforcedAt: { pt: 'Conferido em', en: 'Checked' },
    note: { pt: 'Observação', en: 'Note' },
    by: { pt: '{at}, por {name}', en: '{at}, by {name}' },
    automatic: { pt: '{at}, automaticamente', en: '{at}, automatically' },
    settled: {
      FINAL: { pt: 'Confirmado em', en: 'Confirmed' },
      REVERSED: { pt: 'Revertido em', en: 'Reversed' },
      WITHDRAWN: { pt: 'Retirado em', en: 'Withdrawn' },
    },
    reason: { pt: 'Motivo', en: 'Reason' },
    removed: { pt: 'Acessos removidos', en: 'Access removed' },
    returned: { pt: 'Acessos devolvidos', en: 'Access given back' },
    nothingReturned: {
      pt: 'Nenhum grupo ou papel foi devolvido.',
      en: 'No group or role was given back.',
    },
    notReturned: { pt: 'Acessos que não voltaram', en: 'Access that did not come back' },
    notReturnedHelp: {
      pt: 'Não voltam acessos vencidos, grupos apagados nem pedidos em aberto. Peça de novo o que ainda for necessário.',
      en: 'Expired grants, deleted groups and open requests do not come back. Ask again for what is still needed.',
    },
    nothingRemoved: {
      pt: 'Nenhum grupo ou papel foi removido.',
      en: 'No group or role was removed.',
    },

    outOfReach: { pt: 'O que o desligamento não alcança', en: 'What a departure does not reach' },
  },
  times: {
    title: { pt: 'Prazos por unidade', en: 'Times by unit' },
    intro: {
      pt: 'Últimos 365 dias. Comunicar: do último dia até a comunicação. Efetivar: da comunicação, ou da hora agendada, até a conferência no diretório.',
      en: 'The last 365 days. To notice: from the last day to the notice. To enforce: from the notice, or the scheduled instant, to the check in the directory.',
    },
    empty: {
      pt: 'Nenhum desligamento entrou em vigor nesse período.',
      en: 'No departure took effect in that period.',
    },
    late: { pt: 'Com atraso', en: 'Late' },
    meanToNotice: { pt: 'Dias para comunicar (média)', en: 'Days to notice (mean)' },
    maxToNotice: { pt: 'Dias para comunicar (máximo)', en: 'Days to notice (longest)' },
    medianToEnforce: { pt: 'Tempo para efetivar (mediana)', en: 'Time to enforce (median)' },
    maxToEnforce: { pt: 'Tempo para efetivar (máximo)', en: 'Time to enforce (longest)' },
  },
} as const satisfies Messages;
