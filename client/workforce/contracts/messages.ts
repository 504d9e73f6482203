import type { Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  contracts: { pt: 'Contratos', en: 'Contracts' },
  contract: { pt: 'Contrato', en: 'Contract' },
  numbered: { pt: 'Contrato {number} · {unit}', en: 'Contract {number} · {unit}' },
  empty: {
    pt: 'Nenhum contrato ainda. Cadastre o contrato primeiro, e depois as pessoas.',
    en: 'No contracts yet. Create the contract first, then its people.',
  },
  search: { pt: 'Fornecedor, CNPJ, número ou processo', en: 'Supplier, CNPJ, number or process' },
  supplier: { pt: 'Fornecedor', en: 'Supplier' },
  number: { pt: 'Número do contrato', en: 'Contract number' },
  processNumber: { pt: 'Número do processo', en: 'Process number' },
  processHelp: { pt: 'Como em 1.00.000.000123/2030-45.', en: 'As in 1.00.000.000123/2030-45.' },
  responsible: { pt: 'Servidor responsável', en: 'Responsible staff member' },
  startsOn: { pt: 'Início da vigência', en: 'Start of term' },
  endsOn: { pt: 'Fim da vigência', en: 'End of term' },
  term: { pt: 'Vigência', en: 'Term' },
  fromTo: { pt: '{from} a {to}', en: '{from} to {to}' },
  states: {
    inForce: { pt: 'Vigente', en: 'In force' },
    ended: { pt: 'Encerrado', en: 'Ended' },
  },
  details: { pt: 'Dados do contrato', en: 'Contract details' },
  people: { pt: 'Pessoas', en: 'People' },
  headcount: { pt: 'Pessoas ({count})', en: 'People ({count})' },
  findPerson: { pt: 'Nome, login ou CPF', en: 'Name, login or CPF' },
  nobody: { pt: 'Ninguém neste contrato.', en: 'Nobody is on this contract.' },
  until: { pt: 'último dia {day}', en: 'last day {day}' },
  seeNotice: { pt: 'Ver comunicação', en: 'See notice' },
  left: { pt: 'saiu do contrato em {at}', en: 'left the contract on {at}' },
  formerPeople: { pt: 'Quem esteve no contrato', en: 'Who was on the contract' },
  accessEnd: { pt: 'Fim do acesso', en: 'End of access' },
  ownLastDay: { pt: 'Último dia da pessoa', en: 'Their own last day' },

  checkRoster: { pt: 'Conferir planilha', en: 'Check a roster' },
  lastDayHelp: {
    pt: 'Em branco, vale o fim do contrato.',
    en: 'If left blank, it is the contract’s end.',
  },

  lastDays: { pt: 'Últimos dias', en: 'Last days' },
  endsWithin: { pt: 'Termina em', en: 'Ends within' },
  days: { pt: '{count} dias', en: '{count} days' },
  noEngagements: { pt: 'Ninguém está vinculado a um contrato.', en: 'Nobody is on a contract.' },
  endingSoon: { pt: 'Último dia em até {count} dias', en: 'Last day within {count} days' },
  noneEndingSoon: {
    pt: 'Nenhum acesso termina nesse prazo.',
    en: 'Nobody’s access ends in that time.',
  },
  withoutContract: { pt: 'Contas sem contrato', en: 'Accounts with no contract' },
  allOnContracts: {
    pt: 'Todos os terceirizados têm contrato.',
    en: 'Every contractor has a contract.',
  },
  noContract: {
    pt: 'Sem contrato: o acesso não tem data para terminar.',
    en: 'No contract: access has no end date.',
  },
  offContract: { pt: 'Não está em nenhum contrato.', en: 'Is on no contract.' },
  departure: { pt: 'Desligamento', en: 'Departure' },
  transfer: { pt: 'Transferência', en: 'Transfer' },
  create: {
    action: { pt: 'Novo contrato', en: 'New contract' },
    submit: { pt: 'Cadastrar contrato', en: 'Create contract' },
    done: {
      pt: 'Contrato cadastrado. Agora cadastre as pessoas.',
      en: 'Contract created. Now register its people.',
    },
  },
  correct: {
    action: { pt: 'Corrigir', en: 'Correct' },
    title: { pt: 'Corrigir dados do contrato', en: 'Correct the contract’s details' },
    effect: {
      pt: 'O acesso das pessoas não muda. Para mudar datas, use Prorrogar ou Encerrar.',
      en: 'Nobody’s access changes. To change dates, use Extend or End.',
    },
    done: { pt: 'Dados corrigidos.', en: 'Details corrected.' },
  },
  amend: {
    action: { pt: 'Prorrogar', en: 'Extend' },
    title: { pt: 'Prorrogar contrato', en: 'Extend contract' },
    endsOn: { pt: 'Novo fim da vigência', en: 'New end of term' },
    extends: {
      pt: 'Quem ficaria até {day} passa a ficar até o novo fim.',
      en: 'Whoever was to stay until {day} stays until the new end.',
    },
    keeps: {
      pt: 'Quem tem um último dia anterior, ou um desligamento comunicado, mantém a data.',
      en: 'Anyone with an earlier last day, or a notice of departure, keeps that date.',
    },
    nobodyReturns: {
      pt: 'Quem já foi desligado não volta sozinho.',
      en: 'Those already offboarded do not return by themselves.',
    },
    done: { pt: 'Contrato prorrogado.', en: 'Contract extended.' },
  },
  end: {
    action: { pt: 'Encerrar', en: 'End' },
    title: { pt: 'Encerrar contrato', en: 'End contract' },
    loseNow: {
      pt: '{count} pessoa perde o acesso agora. | {count} pessoas perdem o acesso agora.',
      en: '{count} person loses access now. | {count} people lose access now.',
    },
    loseOn: {
      pt: '{count} pessoa perde o acesso ao fim de {day}, ou agora, se esse dia já passou. | {count} pessoas perdem o acesso ao fim de {day}, ou agora, se esse dia já passou.',
      en: '{count} person loses access at the end of {day}, or now if that day has passed. | {count} people lose access at the end of {day}, or now if that day has passed.',
    },
    lose: {
      pt: '{count} pessoa perde o acesso. | {count} pessoas perdem o acesso.',
      en: '{count} person loses access. | {count} people lose access.',
    },
    undo: {
      pt: 'Depois disso, só o Atendimento devolve o acesso, pessoa por pessoa.',
      en: 'After that, only the helpdesk can give access back, person by person.',
    },
    others: {
      pt: 'Se alguém continua com outra empresa, use Trocar fornecedor.',
      en: 'If someone stays on with another company, use Change supplier.',
    },
    done: { pt: 'Encerramento registrado.', en: 'The end is recorded.' },
  },
  succession: {
    action: { pt: 'Trocar fornecedor', en: 'Change supplier' },
    intro: { pt: 'Informe os dados do novo contrato.', en: 'Give the new contract’s details.' },
    carryOver: {
      pt: 'Quem continua com o novo fornecedor',
      en: 'Who stays on with the new supplier',
    },
    carried: {
      pt: '{count} pessoa passa ao novo contrato, com a mesma conta e os mesmos acessos. | {count} pessoas passam ao novo contrato, com a mesma conta e os mesmos acessos.',
      en: '{count} person moves to the new contract, with the same account and access. | {count} people move to the new contract, with the same account and access.',
    },
    oldEnds: {
      pt: 'O contrato atual termina, no máximo, na véspera do início do novo.',
      en: 'The present contract ends by the eve of the new one.',
    },
    done: {
      pt: 'Fornecedor trocado. Este é o novo contrato.',
      en: 'Supplier changed. This is the new contract.',
    },
  },
  register: {
    action: { pt: 'Cadastrar pessoa', en: 'Register a person' },
    name: { pt: 'Nome completo', en: 'Full name' },
    kind: { pt: 'Vínculo', en: 'Kind' },
    creates: {
      pt: 'A pessoa recebe um login, ainda sem acesso a nenhum sistema.',
      en: 'The person gets a login, with no access to any system yet.',
    },
    sheet: {
      pt: 'Você imprime uma folha com o código para ela escolher a senha.',
      en: 'You print a sheet with the code for them to choose a password.',
    },
    starts: {
      pt: 'Não há acesso antes do início do contrato, {day}.',
      en: 'There is no access before the contract’s start, {day}.',
    },
    ends: {
      pt: 'O acesso termina sozinho ao fim de {day}.',
      en: 'Access ends by itself at the end of {day}.',
    },
  },
  readmit: {
    action: { pt: 'Readmitir', en: 'Readmit' },

    identityCheck: { pt: 'Como a identidade foi conferida', en: 'How you checked their identity' },
    asStaff: {
      pt: 'Sem contrato, a pessoa volta com o vínculo e a unidade que constam no diretório.',
      en: 'With no contract, the person returns with the kind and unit that the directory shows.',
    },
    reopens: {
      pt: 'A conta reabre com o mesmo nome e login, sem os grupos, os papéis e a senha de antes. O desligamento não poderá mais ser revertido.',
      en: 'The account reopens with the same name and login, and none of its old groups, roles or password. The departure can no longer be reversed.',
    },
    holds: {
      pt: 'Um bloqueio ou uma suspensão continua valendo.',
      en: 'A block or a suspension stays in force.',
    },
    needsCode: {
      pt: 'Para a pessoa escolher a senha, emita depois um código de recuperação.',
      en: 'Issue a recovery code afterwards, for the person to choose a password.',
    },
    done: { pt: 'Pessoa readmitida.', en: 'Person readmitted.' },
  },
  activation: {
    sheet: { pt: 'Ativação da conta', en: 'Account activation' },
    code: { pt: 'Código de ativação', en: 'Activation code' },
    shownOnce: {
      pt: 'O código só aparece agora. Imprima antes de fechar e entregue em mãos.',
      en: 'The code is shown only now. Print it before closing, and hand it over in person.',
    },
    returning: {
      pt: 'Esta pessoa já teve conta. Ela volta com o mesmo login, sem os acessos antigos.',
      en: 'This person had an account before. They return with the same login, and none of the old access.',
    },
    pending: {
      pt: 'A conta ainda espera o diretório. O código funciona assim que ele responder.',
      en: 'The account still waits for the directory. The code works once it answers.',
    },
    validUntil: { pt: 'Válido até', en: 'Valid until' },
    open: {
      pt: 'Abra {address} no computador ou no celular.',
      en: 'Open {address} on a computer or a phone.',
    },
    type: {
      pt: 'Digite o login e o código desta folha.',
      en: 'Type the login and the code on this sheet.',
    },
    choose: {
      pt: 'Escolha uma senha que só você conheça.',
      en: 'Choose a password that only you know.',
    },
    secret: {
      pt: 'O código vale uma vez. Não o mostre a ninguém.',
      en: 'The code works once. Show it to nobody.',
    },
    one: { pt: 'Novo código de ativação', en: 'New activation code' },
    all: { pt: 'Imprimir códigos de ativação', en: 'Print activation codes' },
    submitAll: { pt: 'Emitir códigos', en: 'Issue codes' },
    submitOne: { pt: 'Emitir código', en: 'Issue code' },
    each: {
      pt: '{count} pessoa ainda não ativou a conta e recebe uma folha nova. | {count} pessoas ainda não ativaram a conta, e cada uma recebe uma folha nova.',
      en: '{count} person has not activated their account, and gets a new sheet. | {count} people have not activated their accounts, and each gets a new sheet.',
    },
    voids: {
      pt: 'As folhas já entregues a quem recebe um código novo deixam de valer.',
      en: 'Sheets already handed to whoever gets a new code stop working.',
    },
    none: {
      pt: 'Nenhum código foi emitido: as contas já foram ativadas ou estão bloqueadas.',
      en: 'No code was issued: the accounts are activated already, or blocked.',
    },
  },
  attach: {
    action: { pt: 'Definir contrato e último dia', en: 'Set contract and last day' },
    keeps: {
      pt: 'A senha e os acessos não mudam.',
      en: 'The password and the access do not change.',
    },
    ends: {
      pt: 'O acesso termina sozinho ao fim do último dia.',
      en: 'Access ends by itself at the end of the last day.',
    },
    done: { pt: 'Contrato e último dia salvos.', en: 'Contract and last day saved.' },
  },
} as const satisfies Messages;
