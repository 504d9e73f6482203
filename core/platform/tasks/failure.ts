import { sentences, verbatim, type Text } from '../common/text.ts';
import { DirectoryError, type DirectoryFault } from '../directory/directory-error.ts';

/** Why work could not be done. `diagnostic` is the other side's own words. */
export interface Failure {
  fault: DirectoryFault | 'NOT_ENFORCED' | 'PRIMARY_GROUP' | 'LAGGING' | 'RESTORED' | 'OTHER';
  diagnostic: string;
}

const EXPLANATIONS: Record<Failure['fault'], Text> = {
  UNREACHABLE: { pt: 'O diretório está fora do ar.', en: 'The directory cannot be reached.' },
  TIMEOUT: {
    pt: 'O diretório não respondeu a tempo.',
    en: 'The directory did not answer in time.',
  },
  SERVICE_ACCOUNT_REFUSED: {
    pt: 'O diretório recusou a conta de serviço do Guarita.',
    en: 'The directory refused Guarita’s service account.',
  },
  NO_RIGHTS: {
    pt: 'A conta de serviço do Guarita não tem direito a esta operação no diretório.',
    en: 'Guarita’s service account lacks the right to this operation in the directory.',
  },
  NO_SUCH_ENTRY: {
    pt: 'O diretório não encontrou a entrada.',
    en: 'The directory did not find the entry.',
  },
  SIZE_LIMIT: {
    pt: 'O limite de tamanho (sizelimit) do diretório cortou a leitura.',
    en: 'The directory’s size limit cut the read short.',
  },
  PASSWORD_REUSED: {
    pt: 'Esta senha já foi usada nesta conta. Escolha outra (art. 8º).',
    en: 'This password was used on this account before. Choose another (Art. 8).',
  },
  PASSWORD_REJECTED: {
    pt: 'A política de senhas do diretório recusou a senha.',
    en: 'The directory’s password policy refused the password.',
  },
  REFUSED: { pt: 'O diretório recusou a operação.', en: 'The directory refused the operation.' },
  READ_ONLY: {
    pt: 'O Guarita está em modo somente leitura, e não altera o diretório.',
    en: 'Guarita is in read-only mode, and does not change the directory.',
  },
  PROTECTED: {
    pt: 'Esta entrada é protegida: o Guarita nunca a altera.',
    en: 'This entry is protected: Guarita never changes it.',
  },
  PRIMARY_GROUP: {
    pt: 'É o grupo primário da conta, do qual o Active Directory não deixa sair.',
    en: 'It is the account’s primary group, which Active Directory lets nobody leave.',
  },
  LAGGING: {
    pt: 'Uma réplica do diretório ainda não mostra o bloqueio.',
    en: 'A replica of the directory does not show the block yet.',
  },
  RESTORED: {
    pt: 'O Guarita foi restaurado de uma cópia, e só volta a dar acesso quando a Administração confirmar.',
    en: 'Guarita was restored from a backup, and gives no access until an admin confirms.',
  },
  NOT_ENFORCED: {
    pt: 'O diretório gravou o bloqueio, mas não o aplica: nenhuma política de senhas cobre a entrada.',
    en: 'The directory stored the block but does not enforce it: no password policy covers the entry.',
  },
  OTHER: {
    pt: 'Ocorreu uma falha. A causa está no log do Guarita.',
    en: 'Something failed. The cause is in Guarita’s log.',
  },
};

export function explain({ fault }: Pick<Failure, 'fault'>): Text {
  return EXPLANATIONS[fault];
}

/** Only the directory's words are fit to show: any other error may hold internal detail. */
export function failureOf(error: unknown): Failure {
  return error instanceof DirectoryError
    ? { fault: error.fault, diagnostic: error.message.replaceAll('\0', '') }
    : { fault: 'OTHER', diagnostic: '' };
}

/** Whether the next call would fail the same way, whatever entry it is about. */
export function isOutage({ fault }: Failure): boolean {
  return fault === 'UNREACHABLE' || fault === 'TIMEOUT' || fault === 'SERVICE_ACCOUNT_REFUSED';
}

/** With the other side's own words. */
export function explainInFull(failure: Failure): Text {
  return sentences(explain(failure), verbatim(failure.diagnostic));
}
