import { sql, type Generated, type JSONColumnType } from 'kysely';
import { systemsById } from '../../access/catalogue/systems.ts';
import type { Account } from '../../identity/accounts/account.ts';
import { requireUnit } from '../../identity/units/units.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { asId, type Maybe } from '../../platform/common/input.ts';
import { badInput, notFound } from '../../platform/common/refusal.ts';
import { refuseIfStale, versionOf } from '../../platform/common/stale.ts';
import type { Context, Services } from '../../platform/context.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { policyChanged } from './events.ts';
import {
  FIGURES,
  REGULATION,
  STRICTEST,
  strictestOf,
  type Figure,
  type Figures,
} from './figures.ts';

/** For a unit and those under it (Art. 7, sole paragraph), or for whoever has access to a system (Art. 16). */
export interface PasswordPolicy {
  id: string;
  unitCode: string | null;
  systemId: string | null;
  figures: Figures;
}

declare module '../../platform/database/database.ts' {
  interface Tables {
    passwordPolicies: Pick<PasswordPolicy, 'unitCode' | 'systemId'> & {
      id: Generated<string>;
      figures: JSONColumnType<Figures>;
    };
  }
}

interface PolicyInput {
  unitCode?: Maybe<string>;
  systemId?: Maybe<string>;
  figures: { [Name in Figure]?: Maybe<number> };
  version?: Maybe<string>;
}

/** The strictest that applies wins. */
export async function figuresFor({ db }: Services, { id, unitCode }: Account): Promise<Figures> {
  const { rows } = await sql<PasswordPolicy>`
    select figures from password_policies
    where ${unitCode} = any(units_under(unit_code))
      or system_id in (select system_id from grants where account_id = ${id} and state <> 'ENDED')`.execute(
    db,
  );
  return strictestOf(rows.map(({ figures }) => figures));
}

export async function listPolicies(
  context: Context,
  request: ListRequest,
): Promise<Page<PasswordPolicy>> {
  const { db } = await authorize(context, 'password:read');
  return pageOf(
    db,
    db.selectFrom('passwordPolicies').selectAll().orderBy('unitCode').orderBy('id'),
    request,
  );
}

export async function savePolicy(context: Context, input: PolicyInput): Promise<PasswordPolicy> {
  return commit(await authorize(context, 'password:manage'), async (change) => {
    const scope = {
      unitCode: input.unitCode || null,
      systemId: input.systemId ? asId(input.systemId) : null,
    };
    const name = await nameOfScope(change, scope);
    const figures = validFigures(input.figures);
    const column = scope.unitCode ? 'unitCode' : 'systemId';
    // The table, since a first policy has no row to lock.
    await sql`lock table password_policies in share row exclusive mode`.execute(change.db);
    const old = await change.db
      .selectFrom('passwordPolicies')
      .select('figures')
      .where(column, '=', scope[column])
      .executeTakeFirst();
    refuseIfStale(versionOfPolicy(old), input.version);
    change.audit(policyChanged, scope.unitCode ? { unitCode: scope.unitCode } : null, {
      scope: name,
      before: old?.figures ?? REGULATION,
      after: figures,
    });
    const stored = { figures: JSON.stringify(figures) };
    return change.db
      .insertInto('passwordPolicies')
      .values({ ...scope, ...stored })
      .onConflict((conflict) => conflict.column(column).doUpdateSet(stored))
      .returningAll()
      .executeTakeFirstOrThrow();
  });
}

export async function deletePolicy(context: Context, id: string): Promise<PasswordPolicy> {
  return commit(await authorize(context, 'password:manage'), async (change) => {
    const policy = await change.db
      .deleteFrom('passwordPolicies')
      .where('id', '=', asId(id))
      .returningAll()
      .executeTakeFirst();
    if (!policy)
      throw notFound({ pt: 'Esta política não existe.', en: 'There is no such policy.' });
    const detail = {
      scope: await nameOfScope(change, policy),
      before: policy.figures,
      after: REGULATION,
    };
    change.audit(policyChanged, { unitCode: policy.unitCode }, detail);
    return policy;
  });
}

async function nameOfScope(
  change: Change,
  { unitCode, systemId }: Pick<PasswordPolicy, 'unitCode' | 'systemId'>,
): Promise<string> {
  if (unitCode && !systemId) return (await requireUnit(change, 'unitCode', unitCode)).code;
  const [system] = (await systemsById(change, systemId && !unitCode ? [systemId] : [])).values();
  if (system) return system.name;
  throw badInput('systemId', {
    pt: 'Escolha uma unidade ou um sistema do catálogo, e só um dos dois.',
    en: 'Choose a unit or a system of the catalogue, and only one of the two.',
  });
}

function validFigures(input: PolicyInput['figures']): Figures {
  const figures = { ...REGULATION };
  for (const name of FIGURES) {
    figures[name] = input[name] ?? REGULATION[name];
    const [low, high] = [
      Math.min(REGULATION[name], STRICTEST[name]),
      Math.max(REGULATION[name], STRICTEST[name]),
    ];
    if (figures[name] < low || figures[name] > high) {
      throw badInput(name, {
        pt: `Este valor vai de ${low} a ${high}: uma política só pode ser mais rigorosa que a norma (arts. 7º e 16).`,
        en: `This figure is from ${low} to ${high}: a policy can only be stricter than the regulation (Arts. 7 and 16).`,
      });
    }
  }
  return figures;
}

/** Empty where there is no policy. */
export function versionOfPolicy(policy: Pick<PasswordPolicy, 'figures'> | undefined): string {
  return policy ? versionOf(policy.figures) : '';
}
