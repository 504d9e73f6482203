import { sql } from 'kysely';
import type { AccountKind } from '../../identity/accounts/kinds.ts';
import { sentences, type Text } from '../../platform/common/text.ts';
import type { Services } from '../../platform/context.ts';
import { selectTechnical } from '../../workforce/technical-accounts/register.ts';
import { accountsWhere, counted, countOf, type Check, type Offenders } from './check.ts';

function technicalWhere(services: Services, kind: AccountKind, condition: unknown): Offenders {
  return accountsWhere(
    sql`id in (select id from ${selectTechnical(services)} _ where kind = ${kind} and (${condition}))`,
  );
}

function registerCheck(id: string, article: number, kind: AccountKind, demand: Text): Check {
  return {
    id,
    article,
    demand,
    fix: {
      pt: 'Em Contas técnicas, dê um responsável à conta e gere um novo segredo.',
      en: 'In Technical accounts, give the account a responsible person and generate a new secret.',
    },
    offenders: (services) =>
      technicalWhere(
        services,
        kind,
        sql`needs_responsible or secret_state in ('OVERDUE', 'UNKNOWN')`,
      ),
    async judge({ services, offenders }) {
      const all = await countOf(services, technicalWhere(services, kind, sql`true`));
      const label = {
        pt: 'Sem responsável, ou com segredo vencido ou de tamanho desconhecido',
        en: 'With nobody responsible, or a secret that is overdue or of unknown length',
      };
      return {
        state: offenders > 0 ? 'FAILS' : all > 0 ? 'COMPLIES' : 'NOT_MEASURABLE',
        found: sentences(counted({ pt: 'Contas', en: 'Accounts' }, all), counted(label, offenders)),
      };
    },
  };
}

export const TECHNICAL_CHECKS: Check[] = [
  registerCheck('equipment-secrets', 8, 'EQUIPMENT', {
    pt: 'As contas de equipamento têm 20 caracteres e são trocadas todo ano (§ 3º).',
    en: 'Equipment accounts have 20 characters and are changed yearly (§3).',
  }),
  {
    id: 'equipment-addresses',
    article: 8,
    demand: {
      pt: 'As contas de equipamento só são usadas pelo console ou de endereços cadastrados (§ 3º).',
      en: 'Equipment accounts are used only at the console or from registered addresses (§3).',
    },
    fix: {
      pt: 'Restrinja o acesso no próprio equipamento. Cadastre o endereço se for legítimo; se não for, bloqueie a conta.',
      en: 'Restrict access on the device itself. Register the address if it is legitimate; if not, block the account.',
    },
    offenders: (services) =>
      technicalWhere(services, 'EQUIPMENT', sql`stray_addresses <> '{}' or purpose is null`),
    // At best `DECLARED_ONLY`: seeing no other address in the log does not prove that the device
    // would refuse one.
    judge: ({ offenders }) => ({
      state: offenders > 0 ? 'FAILS' : 'DECLARED_ONLY',
      found: counted(
        {
          pt: 'Sem cadastro, ou usadas de outro endereço nos últimos 90 dias',
          en: 'Unregistered, or used from another address in the last 90 days',
        },
        offenders,
      ),
    }),
  },
  registerCheck('application-secrets', 9, 'APPLICATION', {
    pt: 'Cada aplicação tem a sua conta, com 20 caracteres, trocada todo ano (§ 1º).',
    en: 'Each application has its own account, with 20 characters, changed yearly (§1).',
  }),
];
