import { sql } from 'kysely';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import { hasNoOwner } from '../declarations/declare.ts';
import { selectRisks } from '../declarations/risks.ts';
import type { Risk } from '../declarations/tables.ts';
import {
  counted,
  countOf,
  EMPTY_CATALOGUE,
  systemsWhere,
  withCatalogue,
  type Check,
} from './check.ts';

interface Declared extends Pick<Check, 'id' | 'article' | 'demand'> {
  falls(services: Services): unknown;
  /** The article says "preferably" or "whenever possible", so falling short is listed and no failure. */
  isAdvice?: boolean;
  fix?: Text;
}

const CORRECT_AND_DECLARE: Text = {
  pt: 'O gestor corrige o sistema e atualiza a declaração, em Declarações.',
  en: 'The owner corrects the system and updates its declaration, in Declarations.',
};

const DECIDE_THE_RISK: Text = {
  pt: 'Em Declarações, a Segurança decide a análise de risco, ou o gestor corrige o sistema e declara de novo.',
  en: 'In Declarations, security decides the risk analysis, or the owner corrects the system and declares again.',
};

/** Guarita cannot see inside a system, so the best state is `DECLARED_ONLY`. */
function declared({ falls, isAdvice, fix = CORRECT_AND_DECLARE, ...check }: Declared): Check {
  return {
    ...check,
    fix,
    offenders: (services) => systemsWhere(sql`declared_at is null or (${falls(services)})`),
    async judge({ services, offenders }) {
      if (!(await countOf(services, sql`select from systems`))) {
        return { state: 'NOT_MEASURABLE', found: EMPTY_CATALOGUE };
      }
      const short = await countOf(services, systemsWhere(falls(services)));
      const silent = await countOf(services, systemsWhere(sql`declared_at is null`));
      const fails = short > 0 && !isAdvice;
      return {
        state: fails ? 'FAILS' : silent > 0 ? 'NOT_MEASURABLE' : 'DECLARED_ONLY',
        found: sentences(
          counted({ pt: 'Sistemas que não atendem', en: 'Systems that fall short' }, short),
          offenders > short && counted({ pt: 'Sem declaração', en: 'Undeclared' }, silent),
        ),
      };
    },
  };
}

function hasUnaccepted(services: Services, risks: Risk[]): unknown {
  return sql`id in (select system_id from ${selectRisks(services)} _
    where risk = any(${risks}) and state <> 'ACCEPTED')`;
}

export const SYSTEM_CHECKS: Check[] = [
  declared({
    id: 'directory-authentication',
    article: 4,
    isAdvice: true,
    demand: {
      pt: 'Os sistemas usam, de preferência, a senha do diretório (§ 1º).',
      en: 'Systems preferably use the directory’s password (§1).',
    },
    falls: () => sql`authentication = 'OWN'`,
  }),
  declared({
    id: 'second-factor',
    article: 4,
    isAdvice: true,
    demand: {
      pt: 'Os sistemas usam um segundo fator sempre que possível (§ 2º).',
      en: 'Systems use a second factor whenever possible (§2).',
    },
    falls: () => sql`not second_factor`,
  }),
  declared({
    id: 'legacy-limits',
    article: 9,
    demand: {
      pt: 'Todo limite de tamanho de senha passa por análise de risco (§ 2º).',
      en: 'Every limit on a password’s length gets a risk analysis (§2).',
    },
    fix: DECIDE_THE_RISK,
    falls: (services) => hasUnaccepted(services, ['LENGTH_LIMIT']),
  }),
  declared({
    id: 'system-sign-in',
    article: 14,
    demand: {
      pt: 'Os sistemas autenticam indivíduos, e permitem substituí-los sem a senha (I, II e VI).',
      en: 'Systems authenticate individuals, and let others stand in without the password (I, II and VI).',
    },
    falls: () => sql`not individual_logins or not delegation`,
  }),
  declared({
    id: 'system-hashes',
    article: 14,
    demand: {
      pt: 'Os sistemas guardam senhas com salt e SHA-256, ou com MD5 ou SHA-1 autorizado (III a V).',
      en: 'Systems store passwords with a salt and SHA-256, or with authorized MD5 or SHA-1 (III to V).',
    },
    fix: DECIDE_THE_RISK,
    falls: (services) =>
      sql`storage = 'REVERSIBLE' or (storage <> 'NONE' and not salted)
        or ${hasUnaccepted(services, ['MD5', 'SHA1'])}`,
  }),
  {
    id: 'system-owners',
    article: 14,
    demand: { pt: 'Todo sistema tem um responsável.', en: 'Every system has someone responsible.' },
    fix: {
      pt: 'No Catálogo, a Administração do Guarita indica um novo gestor.',
      en: 'In the Catalogue, Guarita’s admin names a new owner.',
    },
    offenders: () => systemsWhere(hasNoOwner),
    judge: (evidence) =>
      withCatalogue(evidence, { pt: 'Sistemas sem gestor', en: 'Systems with no owner' }),
  },
  declared({
    id: 'system-transport',
    article: 15,
    demand: {
      pt: 'A autenticação nos sistemas é cifrada.',
      en: 'Signing in to the systems is encrypted.',
    },
    falls: () => sql`not encrypted_transport`,
  }),
  {
    id: 'console-https',
    article: 15,
    demand: {
      pt: 'A autenticação no Guarita é cifrada.',
      en: 'Signing in to Guarita is encrypted.',
    },
    fix: {
      pt: 'Sirva o Guarita por HTTPS e informe esse endereço em GUARITA_PUBLIC_URL.',
      en: 'Serve Guarita by HTTPS, and give that address in GUARITA_PUBLIC_URL.',
    },
    judge: ({ services: { policy } }) => ({
      state: policy.publicUrl.startsWith('https:') ? 'DECLARED_ONLY' : 'FAILS',
      found: { pt: `O endereço é ${policy.publicUrl}.`, en: `The address is ${policy.publicUrl}.` },
    }),
  },
];
