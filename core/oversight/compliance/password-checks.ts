import { sql } from 'kysely';
import { isEnforced } from '../../credentials/password-age/enforcement.ts';
import { countPasswords } from '../../credentials/password-age/reports.ts';
import { standings } from '../../credentials/password-age/standing.ts';
import { isPrivileged } from '../../identity/accounts/account.ts';
import { describeAttemptLog } from '../../identity/failed-attempts/search.ts';
import { signCheckpoint } from '../../platform/audit/checkpoints.ts';
import { before } from '../../platform/common/clock.ts';
import { Refusal } from '../../platform/common/refusal.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import { asSystem } from '../../platform/permissions/permit.ts';
import {
  accountsWhere,
  counted,
  countOf,
  type Check,
  type Evidence,
  type Judgement,
} from './check.ts';

/** Finds passwords past their term whose owner has been neither notified nor forced to change. */
function termCheck(id: string, privileged: boolean, demand: Text): Check {
  return {
    id,
    article: 8,
    demand,
    fix: {
      pt: 'Em Senhas, clique em Exigir o prazo: o Guarita avisa cada pessoa e depois obriga a troca.',
      en: 'In Passwords, switch enforcement on: Guarita notifies each person, then forces the change.',
    },
    async offenders(services) {
      const { query, dueBy, inUse } = await standings(services);
      const overdue = query
        .where(inUse)
        .where(isPrivileged, '=', privileged)
        // Notices go out hourly, so allow two hours before counting one as missing.
        .where(dueBy(before(services.clock.now(), { hours: 2 })))
        .where(sql<boolean>`coalesce(step, '') not in ('NOTIFIED', 'FORCED')`);
      return accountsWhere(sql`id in ${overdue.clearSelect().select('accounts.id')}`);
    },
    async judge({ services, offenders }) {
      const enforced = await isEnforced(services);
      return {
        state: offenders === 0 && enforced ? 'COMPLIES' : 'FAILS',
        found: sentences(
          !enforced && {
            pt: 'O prazo não está sendo exigido.',
            en: 'The term is not being enforced.',
          },
          counted({ pt: 'Vencidas e sem aviso', en: 'Expired and not notified' }, offenders),
        ),
      };
    },
  };
}

export const PASSWORD_CHECKS: Check[] = [
  {
    id: 'questionnaire',
    article: 6,
    demand: {
      pt: 'Quem esquece a senha gera outra respondendo a um questionário.',
      en: 'Whoever forgets their password makes another by answering a questionnaire.',
    },
    fix: {
      pt: 'Peça às pessoas que cadastrem as perguntas em Minha conta.',
      en: 'Ask people to set their questions in My account.',
    },
    async judge({ services }: Evidence): Promise<Judgement> {
      const count = await countOf(services, sql`select from questionnaires`);
      const found = counted({ pt: 'Questionários cadastrados', en: 'Questionnaires set' }, count);
      return { state: count > 0 ? 'COMPLIES' : 'NOT_MEASURABLE', found };
    },
  },
  termCheck('password-term', false, {
    pt: 'As senhas são trocadas a cada 180 dias, com aviso (caput e § 1º).',
    en: 'Passwords are changed every 180 days, with notice (caput and §1).',
  }),
  termCheck('admin-password-term', true, {
    pt: 'As senhas de administrador são trocadas a cada 90 dias (§ 2º).',
    en: 'Administrators’ passwords are changed every 90 days (§2).',
  }),
  {
    id: 'attempts-kept',
    article: 10,
    demand: {
      pt: 'As tentativas erradas ficam guardadas por um ano (parágrafo único).',
      en: 'Failed attempts are kept for a year (sole paragraph).',
    },
    fix: {
      pt: 'Ative o accesslog do OpenLDAP e informe-o em GUARITA_LDAP_ACCESSLOG_DN.',
      en: 'Enable OpenLDAP’s accesslog, and name it in GUARITA_LDAP_ACCESSLOG_DN.',
    },
    async judge({ services }: Evidence): Promise<Judgement> {
      const { keptDays, readsDirectory, directoryReadAt } = await describeAttemptLog(
        asSystem(services),
      );
      if (!readsDirectory || !directoryReadAt) {
        const found = {
          pt: 'O Guarita guarda as suas, e não lê as feitas no diretório.',
          en: 'Guarita keeps its own, and does not read those made at the directory.',
        };
        return { state: 'NOT_MEASURABLE', found };
      }
      if (directoryReadAt < before(services.clock.now(), { days: 1 })) {
        const found = {
          pt: 'O registro do diretório não é lido há mais de um dia.',
          en: 'The directory’s log has not been read for over a day.',
        };
        return { state: 'FAILS', found };
      }
      return {
        state: 'COMPLIES',
        found: counted({ pt: 'Dias de guarda', en: 'Days kept' }, keptDays),
      };
    },
  },
  {
    id: 'trail-signed',
    article: 10,
    demand: {
      pt: 'A auditoria é guardada de forma segura (parágrafo único).',
      en: 'The audit trail is stored securely (sole paragraph).',
    },
    fix: {
      pt: 'Trate como incidente. Rode “guarita audit verify” com um ponto de verificação guardado fora.',
      en: 'Treat it as an incident. Run “guarita audit verify” with a checkpoint kept elsewhere.',
    },
    async judge({ services }: Evidence): Promise<Judgement> {
      try {
        const id = (await signCheckpoint(services))?.id ?? 0;
        const label = {
          pt: 'Conferida e assinada até o evento',
          en: 'Verified and signed up to event',
        };
        return { state: 'COMPLIES', found: counted(label, id) };
      } catch (error) {
        if (error instanceof Refusal) return { state: 'FAILS', found: error.text };
        throw error;
      }
    },
  },
  {
    id: 'weak-passwords',
    article: 11,
    demand: {
      pt: 'Nenhuma senha em uso é fácil de deduzir.',
      en: 'No password in use is easy to guess.',
    },
    fix: {
      pt: 'Quem tem senha fraca já foi avisado e precisa trocá-la. As demais são avaliadas na próxima entrada ou troca pelo Guarita.',
      en: 'Those with a weak password have been told to change it. The others are assessed at their next sign-in or change in Guarita.',
    },
    async judge({ services }: Evidence): Promise<Judgement> {
      const units = await countPasswords(asSystem(services));
      const sum = (name: 'weak' | 'neverAssessed'): number =>
        units.reduce((total, unit) => total + unit[name], 0);
      return {
        state: sum('weak') > 0 ? 'FAILS' : sum('neverAssessed') > 0 ? 'NOT_MEASURABLE' : 'COMPLIES',
        found: sentences(
          counted({ pt: 'Fracas', en: 'Weak' }, sum('weak')),
          counted({ pt: 'Nunca avaliadas', en: 'Never assessed' }, sum('neverAssessed')),
        ),
        byUnit: units.flatMap(({ unitCode, weak }) => (weak > 0 ? { unitCode, count: weak } : [])),
      };
    },
  },
  {
    id: 'password-audit',
    article: 13,
    demand: {
      pt: 'As senhas são auditadas sem serem guardadas, e quem tem uma fraca é notificado.',
      en: 'Passwords are audited without being stored, and whoever has a weak one is notified.',
    },
    fix: {
      pt: 'A avaliação ocorre quando a pessoa entra no Guarita ou troca a senha por ele.',
      en: 'A password is assessed when its owner signs in to Guarita or changes it there.',
    },
    async judge({ services }: Evidence): Promise<Judgement> {
      const states = (condition: unknown) =>
        countOf(services, sql`select from password_states where ${condition}`);
      const assessed = await states(sql`verdict is not null`);
      const untold = await states(sql`verdict = 'WEAK' and step is distinct from 'FORCED'`);
      return {
        state: untold > 0 ? 'FAILS' : assessed > 0 ? 'COMPLIES' : 'NOT_MEASURABLE',
        found: sentences(
          counted({ pt: 'Avaliadas', en: 'Assessed' }, assessed),
          counted({ pt: 'Fracas sem notificação', en: 'Weak and not notified' }, untold),
        ),
      };
    },
  },
  {
    id: 'stricter-policies',
    article: 16,
    demand: {
      pt: 'Um sistema pode exigir mais de uma senha.',
      en: 'A system may demand more of a password.',
    },
    fix: {
      pt: 'Se um sistema precisar, crie uma política em Senhas › Políticas de senha.',
      en: 'If a system needs one, create a policy in Passwords › Password policies.',
    },
    judge: async ({ services }) => ({
      state: 'DECLARED_ONLY',
      found: counted(
        { pt: 'Sistemas com política própria', en: 'Systems with a policy of their own' },
        await countOf(services, sql`select from password_policies where system_id is not null`),
      ),
    }),
  },
];
