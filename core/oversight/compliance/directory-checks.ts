import { REGULATION } from '../../credentials/passwords/figures.ts';
import { LOCKOUT, MAX_ATTEMPTS } from '../../credentials/sign-in/lockout.ts';
import { sentences, verbatim, type Text } from '../../platform/common/text.ts';
import type {
  DirectoryPolicy,
  Inspection,
  Measured,
  Unmeasured,
} from '../../platform/directory/inspection.ts';
import type { Check, Judgement } from './check.ts';

interface DirectoryCheck extends Check<Inspection> {
  judge: (inspection: Inspection) => Judgement;
}

/** Two business days can span the year-end recess. */
const LEAST_MAX_AGE = REGULATION.maxAgeDays + 30;

const WHY_NOT: Record<Unmeasured, Text> = {
  FAILED: { pt: 'O diretório não deixou medir:', en: 'The directory could not be measured:' },
  NO_POLICY_SETTING: {
    pt: 'Informe a política padrão em GUARITA_LDAP_POLICY_DN.',
    en: 'Name the default policy in GUARITA_LDAP_POLICY_DN.',
  },
  NO_AUDIT_IDENTITY: {
    pt: 'Informe em GUARITA_LDAP_AUDIT_DN uma identidade que leia userPassword.',
    en: 'Name an identity that reads userPassword in GUARITA_LDAP_AUDIT_DN.',
  },
  HASHES_HIDDEN: {
    pt: 'A identidade de auditoria não lê nenhum userPassword.',
    en: 'The audit identity reads no userPassword.',
  },
  NOT_ON_THIS_DIRECTORY: {
    pt: 'Este tipo de diretório não permite medir isto por LDAP.',
    en: 'This kind of directory does not let LDAP measure this.',
  },
};

function judging<Value>(
  measured: Measured<Value>,
  judge: (value: Value) => [complies: boolean, found: Text],
): Judgement {
  if ('unmeasured' in measured) {
    const { unmeasured, diagnostic } = measured;
    const found = sentences(WHY_NOT[unmeasured], diagnostic && verbatim(diagnostic));
    return { state: 'NOT_MEASURABLE', found };
  }
  const [complies, found] = judge(measured.value);
  return { state: complies ? 'COMPLIES' : 'FAILS', found };
}

/** Every policy must pass. `zero` says what a figure of 0 means. */
function everyPolicy(
  name: Exclude<keyof DirectoryPolicy, 'dn'>,
  passes: (figure: number) => boolean,
  zero: Text = { pt: 'sem limite', en: 'no limit' },
): DirectoryCheck['judge'] {
  const describe = ({ dn, [name]: figure }: DirectoryPolicy): Text => {
    const value = figure ? verbatim(String(Math.floor(figure))) : zero;
    return { pt: `${dn}: ${value.pt}.`, en: `${dn}: ${value.en}.` };
  };
  return ({ policies }) =>
    judging(policies, (all) => {
      const failing = all.filter((policy) => !passes(policy[name]));
      return [
        failing.length === 0,
        sentences(...(failing.length > 0 ? failing : all).map(describe)),
      ];
    });
}

const refused = (isAllowed: boolean): [boolean, Text] => [
  !isAllowed,
  isAllowed
    ? { pt: 'O Guarita tentou, e conseguiu.', en: 'Guarita tried, and succeeded.' }
    : { pt: 'O Guarita tentou, e não conseguiu.', en: 'Guarita tried, and was refused.' },
];

export const DIRECTORY_CHECKS: DirectoryCheck[] = [
  {
    id: 'directory-length',
    article: 7,
    demand: {
      pt: 'O diretório exige 8 caracteres também de quem troca a senha por fora do Guarita.',
      en: 'The directory demands 8 characters also of those who change a password elsewhere.',
    },
    fix: {
      pt: 'Defina pwdMinLength: 8 e pwdCheckQuality: 1. No Active Directory, minPwdLength.',
      en: 'Set pwdMinLength: 8 and pwdCheckQuality: 1. In Active Directory, minPwdLength.',
    },
    judge: everyPolicy('minLength', (length) => length >= REGULATION.minLength),
  },
  {
    id: 'directory-history',
    article: 8,
    demand: {
      pt: 'O diretório recusa as 5 últimas senhas.',
      en: 'The directory refuses the last 5 passwords.',
    },
    fix: {
      pt: 'Defina pwdInHistory: 24, pois cada bloqueio ocupa um lugar. No Active Directory, pwdHistoryLength.',
      en: 'Set pwdInHistory: 24, since each block takes a place. In Active Directory, pwdHistoryLength.',
    },
    judge: everyPolicy('history', (count) => count >= REGULATION.history, verbatim('0')),
  },
  {
    id: 'directory-max-age',
    article: 8,
    demand: {
      pt: 'O prazo do próprio diretório, em dias, não corta os dois dias úteis após o aviso (§ 1º).',
      en: 'The directory’s own maximum age, in days, does not cut short the two business days (§1).',
    },
    fix: {
      pt: `Tire pwdMaxAge, ou deixe-o em ${LEAST_MAX_AGE} dias ou mais: o Guarita cobra o prazo. No Active Directory, maxPwdAge.`,
      en: `Remove pwdMaxAge, or make it ${LEAST_MAX_AGE} days or more: Guarita enforces the term. In Active Directory, maxPwdAge.`,
    },
    judge: everyPolicy('maxAgeDays', (days) => days === 0 || days >= LEAST_MAX_AGE),
  },
  {
    id: 'anonymous-bind',
    article: 9,
    demand: {
      pt: 'O diretório recusa a conexão anônima.',
      en: 'The directory refuses an anonymous bind.',
    },
    fix: {
      pt: 'Acrescente “disallow bind_anon” (olcDisallows).',
      en: 'Add “disallow bind_anon” (olcDisallows).',
    },
    judge: ({ anonymousBind }) => judging(anonymousBind, refused),
  },
  {
    id: 'anonymous-search',
    article: 9,
    demand: {
      pt: 'O diretório não mostra contas a um anônimo.',
      en: 'The directory shows no account to an anonymous client.',
    },
    fix: {
      pt: 'Acrescente “require authc” (olcRequires). No Active Directory, desfaça o sétimo caractere de dSHeuristics.',
      en: 'Add “require authc” (olcRequires). In Active Directory, reset the seventh character of dSHeuristics.',
    },
    judge: ({ anonymousSearch }) => judging(anonymousSearch, refused),
  },
  {
    id: 'lockout-threshold',
    article: 10,
    demand: {
      pt: 'O diretório trava a conta após 5 senhas erradas.',
      en: 'The directory locks an account after 5 wrong passwords.',
    },
    fix: {
      pt: 'Defina pwdLockout: TRUE e pwdMaxFailure: 5. No Active Directory, lockoutThreshold.',
      en: 'Set pwdLockout: TRUE and pwdMaxFailure: 5. In Active Directory, lockoutThreshold.',
    },
    judge: everyPolicy('lockoutThreshold', (tries) => tries > 0 && tries <= MAX_ATTEMPTS),
  },
  {
    id: 'lockout-duration',
    article: 10,
    demand: {
      pt: 'O travamento no diretório dura ao menos 30 minutos e termina sozinho.',
      en: 'The directory’s lockout lasts at least 30 minutes and ends by itself.',
    },
    fix: {
      pt: 'Defina pwdLockoutDuration: 1800. No Active Directory, lockoutDuration.',
      en: 'Set pwdLockoutDuration: 1800. In Active Directory, lockoutDuration.',
    },
    judge: everyPolicy('lockoutMinutes', (minutes) => minutes >= LOCKOUT.minutes, {
      pt: 'não termina sozinho',
      en: 'never ends by itself',
    }),
  },
  {
    id: 'directory-hashes',
    article: 14,
    demand: {
      pt: 'O diretório guarda as senhas com salt e SHA-256 ou superior (III a V).',
      en: 'The directory stores passwords with a salt and SHA-256 or better (III to V).',
    },
    fix: {
      pt: 'Defina password-hash {SSHA512} ou {ARGON2}. Cada senha muda de esquema na próxima troca.',
      en: 'Set password-hash {SSHA512} or {ARGON2}. Each password changes scheme when it is next changed.',
    },
    judge: ({ hashSchemes }) =>
      judging(hashSchemes, (schemes) => [
        schemes.every(({ sound }) => sound),
        sentences(...schemes.map(({ name, accounts }) => verbatim(`${name}: ${accounts}.`))),
      ]),
  },
  {
    id: 'directory-tls',
    article: 15,
    demand: {
      pt: 'As senhas vão cifradas do Guarita ao diretório.',
      en: 'Passwords go encrypted from Guarita to the directory.',
    },
    fix: {
      pt: 'Dê um certificado ao diretório e use ldaps:// em GUARITA_LDAP_URL, ou GUARITA_LDAP_START_TLS.',
      en: 'Give the directory a certificate, and use ldaps:// in GUARITA_LDAP_URL, or GUARITA_LDAP_START_TLS.',
    },
    judge: ({ encryption }) =>
      judging(encryption, (version) => [
        !!version,
        version
          ? verbatim(`${version}.`)
          : { pt: 'A conexão é em claro.', en: 'The connection is in the clear.' },
      ]),
  },
];
