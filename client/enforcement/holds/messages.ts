import type { CompromiseReason, HoldKind, HoldState } from '../../platform/api/schema.generated.ts';
import type { Message, Messages } from '../../platform/i18n/translate.ts';

export const reasonNames = {
  LOSS: { pt: 'Perda', en: 'Loss' },
  THEFT: { pt: 'Furto', en: 'Theft' },
  ROBBERY: { pt: 'Roubo', en: 'Robbery' },
  IMPROPER_ACCESS: { pt: 'Acesso indevido', en: 'Improper access' },
  PASSWORD_COMPROMISED: { pt: 'Comprometimento da senha', en: 'Password compromised' },
} as const satisfies Record<CompromiseReason, Message>;

export const kindNames = {
  COMPROMISE: { pt: 'Comprometimento', en: 'Compromise' },
  SUSPENSION: { pt: 'Suspensão', en: 'Suspension' },
  DEPARTURE: { pt: 'Desligamento', en: 'Departure' },
} as const satisfies Record<HoldKind, Message>;

export const stateNames = {
  RECORDED: { pt: 'Ainda não vigora', en: 'Not yet in force' },
  APPLIED: { pt: 'Aplicado, sem prova', en: 'Applied, not proven' },
  VERIFIED: { pt: 'Comprovado', en: 'Verified' },
  NOT_ENFORCED: { pt: 'Sem efeito', en: 'Not enforced' },
  RELEASED: { pt: 'Encerrado', en: 'Released' },
} as const satisfies Record<HoldState, Message>;

export const messages = {
  holds: { pt: 'Bloqueios', en: 'Blocks' },
  empty: {
    pt: 'Nenhum bloqueio ainda. Para bloquear uma conta, busque-a no início.',
    en: 'No blocks yet. To block an account, search for it on the home page.',
  },
  reason: { pt: 'Motivo', en: 'Reason' },
  kind: { pt: 'Tipo', en: 'Kind' },
  recordedAt: { pt: 'Registrado em', en: 'Recorded on' },
  placedBy: { pt: 'Registrado por', en: 'Recorded by' },
  noOperator: { pt: 'Guarita ou linha de comando', en: 'Guarita or the command line' },
  views: {
    active: { pt: 'Em vigor', en: 'In force' },
    unverified: { pt: 'Não comprovados', en: 'Not verified' },
    released: { pt: 'Encerrados', en: 'Released' },
  },
  since: { pt: 'desde {at}', en: 'since {at}' },
  by: { pt: 'por {name}', en: 'by {name}' },
  seeReceipt: { pt: 'Ver comprovante', en: 'See receipt' },
  whoActs: {
    COMPROMISE: {
      pt: 'Para liberar: o Atendimento confere a identidade e emite um código de recuperação, e a pessoa escolhe uma nova senha.',
      en: 'To release it: the helpdesk checks identity and issues a recovery code, and the person chooses a new password.',
    },
    SUSPENSION: {
      pt: 'Para liberar: um operador que possa suspender contas encerra a suspensão.',
      en: 'To release it: an operator who may suspend accounts ends the suspension.',
    },
    DEPARTURE: {
      pt: 'Se o desligamento foi um engano, o Atendimento pode revertê-lo.',
      en: 'If the departure was a mistake, the helpdesk can reverse it.',
    },
  },
  securityActs: {
    pt: 'Para liberar: como a conta é privilegiada, só a Segurança da Informação emite o código de recuperação.',
    en: 'To release it: the account is privileged, so only Information Security issues the recovery code.',
  },
  unverified: { pt: 'Bloqueios não comprovados', en: 'Blocks not verified' },
  allVerified: {
    pt: 'O diretório comprovou todos os bloqueios em vigor.',
    en: 'The directory has proven every block in force.',
  },
  toMend: { pt: 'Acessos a retirar no diretório', en: 'Access to remove in the directory' },
  noneToMend: {
    pt: 'Nenhum bloqueio ou desligamento espera por quem administra o diretório.',
    en: 'No block or departure waits for the directory’s administrator.',
  },
  awaitingRecovery: { pt: 'Aguardando recuperação', en: 'Awaiting recovery' },
  noneAwaiting: { pt: 'Ninguém espera por uma nova senha.', en: 'Nobody awaits a new password.' },

  block: {
    action: { pt: 'Bloquear', en: 'Block' },
    title: { pt: 'Bloquear conta', en: 'Block account' },
    submit: { pt: 'Bloquear agora', en: 'Block now' },
    refuses: {
      pt: 'O diretório passa a recusar a conta, e a senha atual é descartada (Art. 17).',
      en: 'The directory starts to refuse the account, and its password is discarded (Art. 17).',
    },
    voids: {
      pt: 'Sessões no Guarita, segundo fator e códigos em aberto deixam de valer. Os grupos ficam.',
      en: 'Guarita sessions, the second factor and open codes are voided. Groups stay.',
    },
    ends: {
      pt: 'O bloqueio só termina com uma nova senha, escolhida com um código de recuperação.',
      en: 'The block ends only with a new password, chosen with a recovery code.',
    },
    own: {
      pt: 'Esta é a sua própria conta: você sai do console agora.',
      en: 'This is your own account: you leave the console now.',
    },
  },

  suspend: {
    action: { pt: 'Suspender', en: 'Suspend' },
    title: { pt: 'Suspender conta', en: 'Suspend account' },
    refuses: {
      pt: 'O diretório recusa a conta até a suspensão ser encerrada.',
      en: 'The directory refuses the account until the suspension ends.',
    },
    keeps: {
      pt: 'A senha e os grupos ficam. Se a senha pode ter vazado, use Bloquear.',
      en: 'The password and groups stay. If the password may have leaked, use Block.',
    },
  },

  release: {
    action: { pt: 'Encerrar suspensão', en: 'End suspension' },
    effect: {
      pt: 'A pessoa volta a entrar com a senha que já tinha, a menos que haja outro bloqueio.',
      en: 'The person can sign in again with the password they had, unless another block remains.',
    },
    done: { pt: 'Suspensão encerrada.', en: 'Suspension ended.' },
  },

  bulk: {
    title: { pt: 'Bloquear várias contas', en: 'Block several accounts' },
    intro: {
      pt: 'Cole os logins ou e-mails. Nada muda antes de você conferir a lista e confirmar.',
      en: 'Paste the logins or e-mail addresses. Nothing changes until you check the list and confirm.',
    },
    logins: { pt: 'Logins', en: 'Logins' },
    loginsHelp: {
      pt: 'Um por linha, ou separados por vírgula ou espaço.',
      en: 'One per line, or separated by commas or spaces.',
    },
    check: { pt: 'Conferir lista', en: 'Check the list' },
    willBlock: {
      pt: '{count} conta será bloqueada | {count} contas serão bloqueadas',
      en: '{count} account will be blocked | {count} accounts will be blocked',
    },
    leftOut: {
      pt: '{count} login fica de fora | {count} logins ficam de fora',
      en: '{count} login is left out | {count} logins are left out',
    },
    submit: {
      pt: 'Bloquear {count} conta | Bloquear {count} contas',
      en: 'Block {count} account | Block {count} accounts',
    },
    receipts: { pt: 'Comprovantes', en: 'Receipts' },
    progress: {
      pt: '{verified} de {total} bloqueios comprovados',
      en: '{verified} of {total} blocks verified',
    },
  },

  receipt: {
    replicas: { pt: 'Em cada réplica', en: 'On each replica' },
    replicaVerified: { pt: 'Conferido', en: 'Verified' },
    lagging: { pt: 'Atrasada', en: 'Lagging' },
    laggingHelp: {
      pt: 'Uma réplica atrasada ainda pode aceitar a conta. O Guarita continua conferindo.',
      en: 'A lagging replica may still accept the account. Guarita keeps checking.',
    },
    title: { pt: 'Comprovante de bloqueio', en: 'Block receipt' },
    openAccount: { pt: 'Abrir a conta', en: 'Open the account' },
    headline: {
      RECORDED: {
        pt: 'Registrado, mas ainda não vigora no diretório',
        en: 'Recorded, but not yet in force in the directory',
      },
      APPLIED: {
        pt: 'Aplicado no diretório; falta comprovar',
        en: 'Applied in the directory; proof is pending',
      },
      VERIFIED: { pt: 'Bloqueio comprovado', en: 'Block verified' },
      NOT_ENFORCED: {
        pt: 'Atenção: o diretório não está cumprindo o bloqueio',
        en: 'Warning: the directory is not enforcing the block',
      },
      RELEASED: { pt: 'Este bloqueio foi encerrado', en: 'This block has been released' },
    },
    partly: {
      REMAINS: {
        pt: 'A conta está bloqueada, mas a pessoa ainda tem acesso',
        en: 'The account is blocked, but the person still has access',
      },
      UNCHECKED: {
        pt: 'A conta foi bloqueada; falta conferir se resta acesso',
        en: 'The account was blocked; whether access remains is not checked',
      },
    },
    checkedAt: { pt: 'Última conferência', en: 'Last checked' },
    verifiedIn: { pt: 'Bloqueio comprovado em {duration}', en: 'Block verified in {duration}' },
    proof: {
      BIND_REFUSED: {
        pt: 'O Guarita tentou entrar com a senha válida da conta, e o diretório recusou.',
        en: "Guarita tried to sign in with the account's valid password, and the directory refused.",
      },
      BIND_ACCEPTED: {
        pt: 'O Guarita tentou entrar com a senha válida da conta, e o diretório aceitou: nenhuma política de senhas cobre esta conta. Avise agora quem administra o diretório.',
        en: "Guarita tried to sign in with the account's valid password, and the directory let it in: no password policy covers this account. Tell whoever runs the directory now.",
      },
      NO_POLICY: {
        pt: 'O diretório gravou o bloqueio, mas diz que nenhuma política de senhas o aplica: a senha ainda entra.',
        en: 'The directory stored the bar, but says that no password policy enforces it: the password still works.',
      },
      UNCONFIRMED: {
        pt: 'O diretório gravou o bloqueio, e não diz se o aplica.',
        en: 'The directory stored the bar, and does not say whether it enforces it.',
      },
      READ_BACK: {
        pt: 'O Guarita releu a conta, e ela consta como desativada no diretório.',
        en: 'Guarita read the account again, and the directory shows it as disabled.',
      },
      ENTRY_GONE: {
        pt: 'A conta não existe mais no diretório.',
        en: 'The account no longer exists in the directory.',
      },
    },
    retrying: {
      pt: 'O Guarita continua tentando, e esta página se atualiza sozinha.',
      en: 'Guarita keeps trying, and this page updates by itself.',
    },
    restored: {
      pt: 'O bloqueio foi desfeito com outra ferramenta e reposto pelo Guarita {count} vez. | O bloqueio foi desfeito com outra ferramenta e reposto pelo Guarita {count} vezes.',
      en: 'The block was lifted with another tool and put back by Guarita {count} time. | The block was lifted with another tool and put back by Guarita {count} times.',
    },
    steps: { pt: 'Etapas', en: 'Steps' },
    recorded: { pt: 'Registrado no Guarita', en: 'Recorded in Guarita' },
    applied: { pt: 'Aplicado no diretório', en: 'Applied in the directory' },
    verified: { pt: 'Comprovado no diretório', en: 'Verified in the directory' },
    waiting: { pt: 'Aguardando', en: 'Waiting' },
    notReached: { pt: 'Não ocorreu', en: 'Did not happen' },
    record: { pt: 'Registro', en: 'Record' },
    note: { pt: 'Observação', en: 'Note' },
    releasedAt: { pt: 'Encerrado em', en: 'Released on' },
    answer: { pt: 'Resposta do diretório', en: "Directory's answer" },
    outOfReach: { pt: 'O que o bloqueio não alcança', en: 'What the block does not reach' },
  },
  stops: { pt: 'Isto vai parar: {purpose}', en: 'This will stop: {purpose}' },
  stopsUnknown: {
    pt: 'Esta conta é de uma aplicação ou de um equipamento, que vai parar.',
    en: 'This is an application’s or a device’s account, which will stop.',
  },
  releasedByNewSecret: {
    pt: 'Para liberar: a Segurança da Informação gera um novo segredo.',
    en: 'To release it: Information Security generates a new secret.',
  },
  compromise: {
    intro: {
      pt: 'Se alguém pode saber sua senha, ou você ficou sem um aparelho em que a usava, bloqueie a conta agora (art. 17).',
      en: 'If someone may know your password, or a device on which you used it is gone, block the account now (Art. 17).',
    },
    what: { pt: 'O que aconteceu', en: 'What happened' },
    voids: {
      pt: 'A senha de {login} deixa de valer em todos os sistemas que usam o diretório.',
      en: 'The password of {login} stops working in every system that uses the directory.',
    },
    ends: {
      pt: 'Suas sessões no Guarita terminam, inclusive esta.',
      en: 'Your Guarita sessions end, this one too.',
    },
    needsCode: {
      pt: 'Para voltar, você precisa de um código de recuperação. As perguntas de recuperação não desbloqueiam a conta.',
      en: 'To come back, you need a recovery code. The recovery questions do not unblock the account.',
    },
    block: { pt: 'Bloquear minha conta agora', en: 'Block my account now' },
    blocked: { pt: 'Bloqueio registrado', en: 'Block recorded' },
    blockedHelp: {
      pt: 'A conta {login} já não entra no Guarita, e o bloqueio segue de imediato para o diretório. Sessões já abertas em outros sistemas podem continuar: diga ao Atendimento quais você usava.',
      en: 'The account {login} can no longer sign in to Guarita, and the block goes to the directory at once. Sessions already open in other systems may go on: tell the helpdesk which you were using.',
    },
    signInFirst: { pt: 'Entrar para bloquear a conta', en: 'Sign in to block the account' },
    cannotSignIn: {
      pt: 'Não consegue entrar? Avise agora o Atendimento de TI da sua unidade, que bloqueia a conta por você.',
      en: 'Cannot sign in? Tell your unit’s IT helpdesk now, and they block the account for you.',
    },
    recover: { pt: 'Como recuperar a conta', en: 'How to recover the account' },
    stepAsk: {
      pt: 'Procure o Atendimento de TI da sua unidade. Se você tem um papel no console ou acesso de administrador, procure a Segurança da Informação.',
      en: 'Go to your unit’s IT helpdesk. If you have a console role or administrator access, go to Information Security.',
    },
    stepCode: {
      pt: 'Depois de conferir sua identidade, eles lhe dão um código de recuperação. Ninguém vai pedir sua senha.',
      en: 'After checking your identity, they give you a recovery code. Nobody will ask for your password.',
    },
    stepChoose: {
      pt: 'Com o código, escolha uma nova senha, em um aparelho de confiança.',
      en: 'With the code, choose a new password, on a device that you trust.',
    },
  },
} as const satisfies Messages;
