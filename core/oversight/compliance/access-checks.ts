import { sql } from 'kysely';
import { IS_UNPROVEN, LEAVES_ACCESS } from '../../enforcement/holds/verdicts.ts';
import { WITHOUT_AN_END } from '../../identity/accounts/search.ts';
import { usableRoles } from '../../identity/roles/working-roles.ts';
import { before } from '../../platform/common/clock.ts';
import { sentences } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import {
  accountsWhere,
  counted,
  countOf,
  noneOf,
  withCatalogue,
  type Check,
  type Evidence,
  type Judgement,
  type Offenders,
} from './check.ts';

/** Who has an account, and who has access. */
export const ACCESS_CHECKS: Check[] = [
  {
    id: 'individual-logins',
    article: 2,
    demand: { pt: 'Cada login é de uma só conta.', en: 'Each login belongs to one account.' },
    fix: {
      pt: 'No diretório, renomeie ou apague uma das entradas.',
      en: 'In the directory, rename or delete one of the entries.',
    },
    offenders: () =>
      accountsWhere(sql`removed_at is null and login_key in (
        select login_key from accounts where removed_at is null group by 1 having count(*) > 1)`),
    judge: noneOf({ pt: 'Contas com login repetido', en: 'Accounts with a repeated login' }),
  },
  {
    id: 'unapproved-access',
    article: 4,
    demand: {
      pt: 'Nos sistemas do catálogo, ninguém tem acesso que não foi concedido.',
      en: 'In the catalogue’s systems, nobody has access that was not granted.',
    },
    fix: {
      pt: 'Em Divergências, adote ou desfaça cada inclusão.',
      en: 'In Drift, adopt or revert each addition.',
    },
    offenders: () => sql`
      select distinct case when account_id is null then 'SYSTEM' else 'ACCOUNT' end kind,
        coalesce(account_id, system_id)::text id, coalesce(accounts.name, systems.name) name, login, unit_code
      from drift_findings finding join systems on systems.id = system_id
        left join accounts on accounts.id = account_id
      where state = 'OPEN' and finding.kind = 'ADDED'`,
    judge: (evidence) =>
      withCatalogue(evidence, { pt: 'Com acesso não concedido', en: 'With access not granted' }),
  },
  {
    id: 'unreviewed-access',
    article: 4,
    demand: {
      pt: 'Todo acesso tem um aprovador e um fim.',
      en: 'Every grant has an approver and an end.',
    },
    fix: {
      pt: 'Em Revisões, inicie uma campanha: cada acesso herdado é mantido com prazo, ou revogado.',
      en: 'In Reviews, start a campaign: each legacy grant is kept with a term, or revoked.',
    },
    offenders: () =>
      accountsWhere(
        sql`id in (select account_id from grants where state <> 'ENDED' and ends_at is null)`,
      ),
    judge: (evidence) =>
      withCatalogue(evidence, {
        pt: 'Contas com acesso herdado e não revisto',
        en: 'Accounts with legacy access not yet reviewed',
      }),
  },
  {
    id: 'helpdesk',
    article: 5,
    demand: {
      pt: 'Toda unidade tem um Atendimento a quem recorrer.',
      en: 'Every unit has a helpdesk to turn to.',
    },
    fix: {
      pt: 'Em Papéis, dê o papel Atendimento a alguém da unidade, ou com abrangência nacional. Só conta quem pode entrar e tem segundo fator.',
      en: 'In Roles, give the Helpdesk role to someone in the unit, or with national scope. Only someone who can sign in and has a second factor counts.',
    },
    offenders: (services) => sql`
      select 'UNIT' kind, code id, name, null login, code unit_code from units
      where not exists (select from ${usableRoles(services)} used where role = 'HELPDESK'
        and (used.unit_code is null or code = any(units_under(used.unit_code)))
        )`,
    judge: noneOf({ pt: 'Unidades sem Atendimento', en: 'Units with no helpdesk' }),
  },
  {
    id: 'blocks-proven',
    article: 17,
    demand: {
      pt: 'Todo bloqueio e cancelamento está comprovado no diretório.',
      en: 'Every block and cancellation is proven in the directory.',
    },
    fix: {
      pt: 'Abra a conta: o comprovante diz o que resta e quem precisa agir, ou por que não foi possível conferir.',
      en: 'Open the account: the receipt says what remains and who must act, or why it could not be checked.',
    },
    offenders: (services) => heldWhere(services, IS_UNPROVEN),
    async judge({ services, offenders }: Evidence): Promise<Judgement> {
      const open = await countOf(services, heldWhere(services, LEAVES_ACCESS));
      const unchecked = Math.max(0, offenders - open);
      return {
        state: open > 0 ? 'FAILS' : unchecked > 0 ? 'NOT_MEASURABLE' : 'COMPLIES',
        found: sentences(
          counted(
            {
              pt: 'Sem comprovação ou com acesso restante',
              en: 'Unproven, or with access that remains',
            },
            open,
          ),
          unchecked > 0 &&
            counted({ pt: 'Não foi possível conferir', en: 'Could not be checked' }, unchecked),
        ),
      };
    },
  },
  {
    id: 'outsiders-end',
    article: 17,
    demand: {
      pt: 'Toda conta de terceirizado ou fornecedor tem um último dia (parágrafo único).',
      en: 'Every contractor’s or supplier’s account has a last day (sole paragraph).',
    },
    fix: {
      pt: 'O Gestor Cadastral define o contrato de cada pessoa, ou comunica o desligamento.',
      en: 'The registrar gives each person a contract, or gives notice of their departure.',
    },
    offenders: () => accountsWhere(WITHOUT_AN_END),
    judge: noneOf({ pt: 'Contas sem contrato', en: 'Accounts with no contract' }),
  },
  {
    id: 'timely-notices',
    article: 17,
    demand: {
      pt: 'Os desligamentos são comunicados até o último dia (parágrafo único).',
      en: 'Departures are reported by their last day (sole paragraph).',
    },
    fix: {
      pt: 'Peça ao Gestor Cadastral da unidade que compare a planilha do fornecedor toda semana.',
      en: 'Ask the unit’s registrar to compare the supplier’s roster every week.',
    },
    offenders: ({ clock }) =>
      accountsWhere(sql`id in (select account_id from departures where days_late > 0
        and state in ('IN_EFFECT', 'FINAL') and notified_at > ${before(clock.now(), { days: 30 })})`),
    judge: noneOf({
      pt: 'Comunicados com atraso nos últimos 30 dias',
      en: 'Reported late in the last 30 days',
    }),
  },
];

/** The accounts with such a hold in force. One under a minute old is still being applied. */
function heldWhere({ clock }: Services, condition: unknown): Offenders {
  return accountsWhere(sql`id in (select account_id from holds where released_at is null
    and ${condition} and recorded_at < ${before(clock.now(), { minutes: 1 })})`);
}
