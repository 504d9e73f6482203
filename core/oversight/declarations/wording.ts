import { verbatim, type Text } from '../../platform/common/text.ts';
import type { RiskAnalysis, Statement } from './tables.ts';

const AUTHENTICATIONS: Record<Statement['authentication'], Text> = {
  DIRECTORY: { pt: 'senha do diretório', en: 'the directory’s password' },
  SSO: { pt: 'autenticação única (SSO)', en: 'single sign-on' },
  OWN: { pt: 'mecanismo próprio', en: 'its own mechanism' },
};

const STORAGES: Record<Statement['storage'], Text> = {
  NONE: { pt: 'não guarda', en: 'not stored' },
  SHA256_OR_BETTER: { pt: 'SHA-256 ou superior', en: 'SHA-256 or better' },
  SHA1: verbatim('SHA-1'),
  MD5: verbatim('MD5'),
  REVERSIBLE: { pt: 'em claro ou reversível', en: 'clear or reversible' },
};

const yesOrNo = (is: boolean): Text => (is ? { pt: 'sim', en: 'yes' } : { pt: 'não', en: 'no' });

/** A statement as labels and values. */
export function linesOf(statement: Statement): [label: Text, value: Text][] {
  const { authentication, storage, maxLength } = statement;
  const isHashed = storage !== 'NONE' && storage !== 'REVERSIBLE';
  return [
    [{ pt: 'Autenticação', en: 'Authentication' }, AUTHENTICATIONS[authentication]],
    [{ pt: 'Segundo fator', en: 'Second factor' }, yesOrNo(statement.secondFactor)],
    [{ pt: 'Logins individuais', en: 'Individual logins' }, yesOrNo(statement.individualLogins)],
    [
      { pt: 'Substituição sem a senha', en: 'Standing in without the password' },
      yesOrNo(statement.delegation),
    ],
    [{ pt: 'Guarda das senhas', en: 'Password storage' }, STORAGES[storage]],
    [verbatim('Salt'), isHashed ? yesOrNo(statement.salted) : verbatim('—')],
    [{ pt: 'Tráfego cifrado', en: 'Encrypted transport' }, yesOrNo(statement.encryptedTransport)],
    [
      { pt: 'Limite de tamanho', en: 'Length limit' },
      maxLength ? verbatim(String(maxLength)) : yesOrNo(false),
    ],
  ];
}

export function nameOfRisk({ risk, maxLength }: Pick<RiskAnalysis, 'risk' | 'maxLength'>): Text {
  if (risk === 'LENGTH_LIMIT') {
    return {
      pt: `Senhas de até ${maxLength} caracteres (art. 9º, § 2º)`,
      en: `Passwords of up to ${maxLength} characters (Art. 9 §2)`,
    };
  }
  return {
    pt: `Hash ${STORAGES[risk].pt} (art. 14, parágrafo único)`,
    en: `${STORAGES[risk].en} hash (Art. 14, sole paragraph)`,
  };
}
