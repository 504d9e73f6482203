import type {
  RosterOutcome,
  RosterPurpose,
  RosterResult,
  RosterState,
} from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const messages = {
  rosters: { pt: 'Planilhas', en: 'Rosters' },
  intro: {
    pt: 'Compare a planilha de um fornecedor com quem tem acesso. Nada muda antes de você confirmar.',
    en: 'Compare a supplier’s roster with who has access. Nothing changes until you confirm.',
  },
  empty: {
    pt: 'Nenhuma planilha foi enviada. Use “Enviar planilha”.',
    en: 'No roster has been sent. Use “Send a roster”.',
  },
  send: { pt: 'Enviar planilha', en: 'Send a roster' },
  template: { pt: 'Baixar modelo', en: 'Download the template' },
  roster: { pt: 'Planilha', en: 'Roster' },
  contract: { pt: 'Contrato', en: 'Contract' },
  sentAt: { pt: 'Enviada em', en: 'Sent' },
  comparison: { pt: 'Comparação', en: 'Comparison' },
  pasted: { pt: 'Células coladas', en: 'Pasted cells' },
  noChanges: { pt: 'Nada a alterar', en: 'Nothing to change' },
  purposes: {
    CURRENT_STAFF: { pt: 'Quadro atual', en: 'Current staff' },
    DEPARTURES: { pt: 'Lista de saídas', en: 'List of departures' },
    ARRIVALS: { pt: 'Lista de chegadas', en: 'List of arrivals' },
  } satisfies Record<RosterPurpose, Message>,
  states: {
    PREVIEW: { pt: 'Aguarda confirmação', en: 'Awaiting confirmation' },
    RUNNING: { pt: 'Em andamento', en: 'Running' },
    DONE: { pt: 'Concluída', en: 'Done' },
    STOPPED: { pt: 'Interrompida', en: 'Stopped' },
  } satisfies Record<RosterState, Message>,
  outcomes: {
    LEFT: { pt: 'Saíram, mas têm acesso', en: 'Left but still active' },
    NEW: { pt: 'Novas', en: 'New' },
    CHANGED: { pt: 'Alteradas', en: 'Changed' },
    SAME: { pt: 'Sem mudança', en: 'Same' },
    PROBLEM: { pt: 'Com problema', en: 'Problems' },
  } satisfies Record<RosterOutcome, Message>,
  totals: {
    LEFT: { pt: '{count} saída | {count} saídas', en: '{count} departure | {count} departures' },
    NEW: { pt: '{count} chegada | {count} chegadas', en: '{count} arrival | {count} arrivals' },
    CHANGED: {
      pt: '{count} alteração | {count} alterações',
      en: '{count} change | {count} changes',
    },
    PROBLEM: {
      pt: '{count} problema | {count} problemas',
      en: '{count} problem | {count} problems',
    },
  },
  results: {
    DONE: { pt: 'Registrada', en: 'Recorded' },
    REFUSED: { pt: 'Recusada', en: 'Refused' },
  } satisfies Record<RosterResult, Message>,
  upload: {
    purpose: { pt: 'O que a planilha lista', en: 'What the roster lists' },
    purposes: {
      CURRENT_STAFF: {
        pt: 'Quadro atual: todos que trabalham hoje. Quem não consta saiu.',
        en: 'Current staff: everyone who works today. Whoever is missing has left.',
      },
      DEPARTURES: {
        pt: 'Saídas: só quem saiu ou vai sair.',
        en: 'Departures: only who left or will leave.',
      },
      ARRIVALS: { pt: 'Chegadas: só quem entra.', en: 'Arrivals: only who joins.' },
    } satisfies Record<RosterPurpose, Message>,
    choose: { pt: 'Escolher arquivo', en: 'Choose a file' },
    remove: { pt: 'Tirar o arquivo', en: 'Remove the file' },
    formats: {
      pt: 'CSV, XLSX, XLS ou ODS, até 10 MB e 50.000 linhas.',
      en: 'CSV, XLSX, XLS or ODS, up to 10 MB and 50,000 rows.',
    },
    paste: { pt: 'Ou cole as células', en: 'Or paste the cells' },
    pasteHelp: {
      pt: 'Com o cabeçalho: nome, CPF e, se houver, último dia.',
      en: 'With the header: name, CPF and, if there is one, last day.',
    },
    missing: {
      pt: 'Escolha um arquivo ou cole as células.',
      en: 'Choose a file or paste the cells.',
    },
    tooLarge: {
      pt: 'O arquivo passa do limite de 10 MB.',
      en: 'The file is over the limit of 10 MB.',
    },
    unreadable: {
      pt: 'Não foi possível abrir o arquivo. Escolha-o de novo.',
      en: 'The file could not be opened. Choose it again.',
    },
    compare: { pt: 'Comparar', en: 'Compare' },
  },
  layout: {
    title: { pt: 'Como a planilha foi lida', en: 'How the roster was read' },
    sheet: { pt: 'Aba', en: 'Sheet' },
    name: { pt: 'Coluna do nome', en: 'Name column' },
    cpf: { pt: 'Coluna do CPF', en: 'CPF column' },
    lastDay: { pt: 'Coluna do último dia', en: 'Last day column' },
    none: { pt: 'Nenhuma', en: 'None' },
    column: { pt: 'Coluna {number}', en: 'Column {number}' },
    again: { pt: 'Comparar de novo', en: 'Compare again' },
  },
  preview: {
    title: { pt: 'Prévia: nada foi alterado', en: 'Preview: nothing has changed' },
    kept: {
      pt: 'Confira as listas abaixo. Sem confirmação, esta prévia é apagada um dia depois do envio.',
      en: 'Check the lists below. Unless confirmed, this preview is deleted a day after it was sent.',
    },

    mass: {
      pt: 'Isto desliga {count} das {headcount} pessoas do contrato. Confira o arquivo, a aba e o contrato.',
      en: 'This offboards {count} of the contract’s {headcount} people. Check the file, the sheet and the contract.',
    },
    download: { pt: 'Baixar prévia', en: 'Download the preview' },
  },
  confirm: {
    action: { pt: 'Confirmar planilha', en: 'Confirm the roster' },
    typed: {
      pt: 'Digite o número de pessoas a desligar',
      en: 'Type the number of people to offboard',
    },
    LEFT: {
      pt: '{count} pessoa perde o acesso, agora ou no fim do último dia indicado, e o atendimento de TI é avisado. | {count} pessoas perdem o acesso, agora ou no fim do último dia indicado, e o atendimento de TI é avisado.',
      en: '{count} person loses access, now or at the end of the last day given, and helpdesk is told. | {count} people lose access, now or at the end of the last day given, and helpdesk is told.',
    },
    NEW: {
      pt: '{count} pessoa entra no contrato, sem ganhar nenhum acesso. | {count} pessoas entram no contrato, sem ganhar nenhum acesso.',
      en: '{count} person joins the contract, and gains no access. | {count} people join the contract, and gain no access.',
    },
    CHANGED: {
      pt: '{count} pessoa passa a ter outro último dia. | {count} pessoas passam a ter outro último dia.',
      en: '{count} person gets another last day. | {count} people get another last day.',
    },
    PROBLEM: {
      pt: '{count} linha com problema fica de fora. | {count} linhas com problema ficam de fora.',
      en: '{count} row with a problem is left out. | {count} rows with problems are left out.',
    },
  },
  run: {
    progress: {
      pt: 'Linhas registradas: {done} de {total}.',
      en: 'Rows recorded: {done} of {total}.',
    },
    refused: {
      pt: '{count} foi recusada. | {count} foram recusadas.',
      en: '{count} was refused. | {count} were refused.',
    },
    mayLeave: {
      pt: 'Você pode sair desta página: a execução continua.',
      en: 'You may leave this page: the run goes on.',
    },
    retrying: { pt: 'O Guarita tenta de novo sozinho.', en: 'Guarita tries again by itself.' },
    confirmed: {
      pt: 'Confirmada por {name} em {instant}.',
      en: 'Confirmed by {name} on {instant}.',
    },
    codes: {
      pt: 'Quem foi cadastrado precisa de um código de ativação para escolher a senha.',
      en: 'Whoever was registered needs an activation code to choose a password.',
    },
    toCodes: {
      pt: 'Emita os códigos na página do contrato.',
      en: 'Issue the codes on the contract’s page.',
    },
    proof: {
      pt: 'Cada saída tem um protocolo, que mostra se o diretório já a aplicou.',
      en: 'Each departure has a protocol, which shows whether the directory has applied it.',
    },
    toNotices: { pt: 'Ver os desligamentos.', en: 'See the departures.' },
    download: { pt: 'Baixar resultado', en: 'Download the result' },
  },
  stop: {
    action: { pt: 'Interromper', en: 'Stop the run' },
    rest: {
      pt: 'As linhas que faltam não são registradas. Para fazê-las, envie a planilha de novo.',
      en: 'The remaining rows are not recorded. To do them, send the roster again.',
    },
    kept: { pt: 'O que já foi registrado continua valendo.', en: 'What has been recorded stays.' },
  },
  matches: {
    title: { pt: 'Quem é quem', en: 'Who is who' },
    asked: {
      pt: '{count} linha espera que você diga quem é a pessoa. Sem resposta, ela não altera nada. | {count} linhas esperam que você diga quem é a pessoa. Sem resposta, elas não alteram nada.',
      en: '{count} row waits for you to say who the person is. Unanswered, it changes nothing. | {count} rows wait for you to say who the person is. Unanswered, they change nothing.',
    },
    answered: {
      pt: '{count} linha respondida. | {count} linhas respondidas.',
      en: '{count} row answered. | {count} rows answered.',
    },
    action: { pt: 'Identificar pessoas', en: 'Identify people' },
    ACCOUNT: {
      pt: 'Contas sem CPF: marque quem é a mesma pessoa',
      en: 'Accounts with no CPF: tick who is the same person',
    },
    NAME: {
      pt: 'Mesmo CPF, outro nome: marque quem é a mesma pessoa',
      en: 'Same CPF, another name: tick who is the same person',
    },
    others: {
      pt: 'Marque quem não é o dono de nenhuma conta parecida',
      en: 'Tick who owns none of the similar accounts',
    },
    line: { pt: 'Linha {line}: {name}, {cpf}', en: 'Line {line}: {name}, {cpf}' },
    account: { pt: 'Conta: {account}', en: 'Account: {account}' },
    compares: {
      pt: 'A planilha é comparada de novo. Nada muda antes de você confirmá-la.',
      en: 'The roster is compared again. Nothing changes until you confirm it.',
    },
    records: {
      pt: 'Ao confirmá-la, cada conta sem CPF que você marcou recebe o CPF da linha.',
      en: 'When you do, each account with no CPF that you ticked gets its line’s CPF.',
    },
    submit: { pt: 'Responder', en: 'Answer' },
    undo: { pt: 'Desfazer respostas', en: 'Take back the answers' },
  },
  rows: {
    sheetName: { pt: 'Na planilha: {name}', en: 'On the roster: {name}' },
    line: { pt: 'Linha', en: 'Line' },
    cpf: { pt: 'CPF', en: 'CPF' },
    lastDay: { pt: 'Último dia', en: 'Last day' },
    note: { pt: 'Observação', en: 'Note' },
    result: { pt: 'Resultado', en: 'Result' },
    now: { pt: 'Imediato', en: 'At once' },
    departures: { pt: 'Saídas', en: 'Departures' },
    before: { pt: 'era {day}', en: 'was {day}' },
    notApplied: { pt: 'Não registrada', en: 'Not recorded' },
    refused: { pt: 'Recusadas', en: 'Refused' },
    none: { pt: 'Ninguém nesta situação.', en: 'Nobody is in this situation.' },
  },
} as const satisfies Messages;
