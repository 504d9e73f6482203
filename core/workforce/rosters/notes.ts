import { formatDay, type Day } from '../../platform/common/days.ts';
import type { Text } from '../../platform/common/text.ts';

/** Why a finding is what it is. */
export const NOTES = {
  absent: { pt: 'Não consta da planilha.', en: 'Not on the roster.' },
  alreadyLeft: { pt: 'Já saiu, e não tem acesso.', en: 'Has left already, and has no access.' },
  attached: {
    pt: 'Já tem conta, que passa a este contrato com os acessos que tem.',
    en: 'Has an account, which joins this contract with the access that it has.',
  },
  returning: {
    pt: 'Já teve conta: recebe o mesmo login, sem os acessos de antes.',
    en: 'Had an account: gets the same login back, with none of the old access.',
  },

  notOnContract: {
    pt: 'Este CPF não é de nenhum terceirizado deste contrato.',
    en: 'This CPF is not that of any contractor on this contract.',
  },
  /**
   * The same text for a member, a staff member and another unit's account, so that a roster reveals
   * nothing about them.
   */
  outOfReach: {
    pt: 'Este CPF não pode entrar por planilha neste contrato. Cadastre a pessoa pela página do contrato.',
    en: 'This CPF cannot join this contract by roster. Register the person on the contract’s page.',
  },
  beyondContract: {
    pt: 'Alguém do contrato hoje é de outra unidade, ou não é mais terceirizado. A planilha não altera essa conta.',
    en: 'Someone on the contract is now in another unit, or is no longer a contractor. The roster leaves that account alone.',
  },
  otherContract: {
    pt: 'Está em outro contrato. Para mudar, abra a conta e vincule-a a este.',
    en: 'Is on another contract. To change that, open the account and attach it to this one.',
  },
  severalAccounts: {
    pt: 'Há mais de uma conta em uso com este CPF. Trate cada uma pela sua página.',
    en: 'More than one account in use has this CPF. Handle each on its own page.',
  },
  self: { pt: 'Ninguém altera o próprio vínculo.', en: 'Nobody changes their own engagement.' },
  repeated: {
    pt: 'Este CPF está também em outra linha. Deixe só uma.',
    en: 'This CPF is on another line too. Keep only one.',
  },
  otherName: {
    pt: 'O nome na planilha não é o da conta que tem este CPF. Confira o CPF, ou confirme que é a mesma pessoa.',
    en: 'The name on the roster is not that of the account with this CPF. Check the CPF, or confirm that it is the same person.',
  },
  lookalike: {
    pt: 'Pode já ter uma conta, sem CPF. Diga se é a mesma pessoa.',
    en: 'May have an account already, with no CPF. Say whether it is the same person.',
  },
  barredLookalike: {
    pt: 'Pode já ter uma conta, sem CPF, que você não pode alterar. Se é a mesma pessoa, peça a quem administra o diretório que grave o CPF.',
    en: 'May have an account already, with no CPF, that you may not change. If it is the same person, ask whoever runs the directory to record the CPF.',
  },
  recordsCpf: {
    pt: 'A conta não tinha CPF, e recebe o desta linha.',
    en: 'The account had no CPF, and gets this line’s.',
  },
  nameless: {
    pt: 'Falta o nome, necessário para cadastrar a pessoa.',
    en: 'The name is missing, and registering the person needs it.',
  },
  namesake: {
    pt: 'Alguém do contrato tem este nome, com outro CPF. Confira se é a mesma pessoa.',
    en: 'Someone on the contract has this name, with another CPF. Check whether it is the same person.',
  },
  noCpf: {
    pt: 'A conta não tem CPF, então não dá para saber se consta da planilha. O acesso continua.',
    en: 'The account has no CPF, so there is no telling whether it is on the roster. Access goes on.',
  },
  nothingRead: {
    pt: 'Nenhuma linha foi lida, então ninguém é dado como desligado.',
    en: 'No row was read, so nobody is taken to have left.',
  },
  overtaken: {
    pt: 'A situação da pessoa mudou depois da confirmação.',
    en: 'The person’s situation changed after the confirmation.',
  },
} satisfies Record<string, Text>;

export const mayBeOnLine = (line: number): Text => ({
  pt: `Pode ser a pessoa da linha ${line}, que tem um problema. O acesso continua: corrija a linha e envie de novo.`,
  en: `May be the person on line ${line}, which has a problem. Access goes on: correct the line and send it again.`,
});

export const noticeGiven = (day: Day): Text => ({
  pt: `Já há desligamento comunicado para ${formatDay(day)}.`,
  en: `Notice of departure was given already, for ${formatDay(day)}.`,
});

export const endsEarlier = (day: Day): Text => ({
  pt: `O acesso já termina antes, em ${formatDay(day)}.`,
  en: `Access ends before that, on ${formatDay(day)}.`,
});
