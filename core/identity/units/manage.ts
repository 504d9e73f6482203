import { sql } from 'kysely';
import { IANAZone } from 'luxon';
import { commit, type Change } from '../../platform/commit.ts';
import { MAX_NAME_LENGTH, requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput, conflict } from '../../platform/common/refusal.ts';
import { refuseIfStale, versionOf } from '../../platform/common/stale.ts';
import type { Context } from '../../platform/context.ts';
import { violates } from '../../platform/database/constraints.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { unitCreated, unitDeleted, unitUpdated } from './events.ts';
import { isWithin, PGR, requireUnit, unitsByCode, type Unit } from './units.ts';

interface UnitInput {
  name: string;
  timeZone: string;
  parentCode?: Maybe<string>;
}

const MAX_CODE_LENGTH = 40;

export async function createUnit(context: Context, code: string, input: UnitInput): Promise<Unit> {
  return changeUnits(context, async (change) => {
    const unitCode = requiredText('code', code, MAX_CODE_LENGTH).toUpperCase();
    if ((await unitsByCode(change, [unitCode])).size > 0) {
      throw badInput('code', {
        pt: `A unidade ${unitCode} já existe.`,
        en: `The unit ${unitCode} exists already.`,
      });
    }
    const unit = await validUnit(change, unitCode, input);
    await change.db.insertInto('units').values(unit).execute();
    change.audit(unitCreated, { unitCode }, unit);
    return unit;
  });
}

export async function updateUnit(
  context: Context,
  code: string,
  input: UnitInput,
  version?: Maybe<string>,
): Promise<Unit> {
  return changeUnits(context, async (change) => {
    const before = await requireUnit(change, 'id', code);
    refuseIfStale(versionOfUnit(before), version);
    const after = await validUnit(change, code, input);
    await change.db.updateTable('units').set(after).where('code', '=', code).execute();
    change.audit(unitUpdated, { unitCode: code }, { before, after });
    return after;
  });
}

export async function deleteUnit(context: Context, code: string): Promise<Unit> {
  const inUse = conflict({
    pt: `A unidade ${code} ainda tem contas, papéis, contratos ou unidades subordinadas.`,
    en: `The unit ${code} still has accounts, roles, contracts or units under it.`,
  });
  return changeUnits(context, async (change) => {
    const { db } = change;
    const unit = await requireUnit(change, 'id', code);
    const account = db.selectFrom('accounts').select('id').where('unitCode', '=', code).limit(1);
    if (code === PGR || (await account.executeTakeFirst())) throw inUse;
    await db
      .deleteFrom('units')
      .where('code', '=', code)
      .execute()
      .catch(violates('reference', inUse));
    change.audit(unitDeleted, { unitCode: code }, unit);
    return unit;
  });
}

/** Units change one transaction at a time, so that two concurrent moves cannot create a cycle. */
async function changeUnits(
  context: Context,
  work: (change: Change) => Promise<Unit>,
): Promise<Unit> {
  return commit(await authorize(context, 'unit:manage'), async (change) => {
    await sql`lock table units in share row exclusive mode`.execute(change.db);
    return work(change);
  });
}

async function validUnit(change: Change, code: string, input: UnitInput): Promise<Unit> {
  const name = requiredText('name', input.name, MAX_NAME_LENGTH);
  const timeZone = zoneNamed(input.timeZone);
  const parentCode = input.parentCode || null;
  if (parentCode && code === PGR) {
    // The parent's registrars would gain the PGR, which Art. 17 gives to another role.
    throw badInput('parentCode', {
      pt: 'A PGR não pode ficar subordinada a outra unidade (art. 17, parágrafo único).',
      en: 'The PGR cannot be under another unit (Art. 17, sole paragraph).',
    });
  }
  if (parentCode) {
    await requireUnit(change, 'parentCode', parentCode);
    if (await isWithin(change, parentCode, code)) {
      throw badInput('parentCode', {
        pt: 'Uma unidade não pode ficar subordinada a si mesma nem a uma subordinada sua.',
        en: 'A unit cannot be under itself or under one of its own units.',
      });
    }
  }
  return { code, name, timeZone, parentCode };
}

/** The zone's usual spelling. A bare offset is refused: PostgreSQL reads its sign the other way. */
function zoneNamed(name: string): string {
  if (/^[a-z]/i.test(name) && IANAZone.isValidZone(name)) {
    return new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone;
  }
  throw badInput('timeZone', {
    pt: `“${name}” não é um fuso horário. Use um nome como America/Manaus.`,
    en: `“${name}” is no time zone. Use a name such as America/Manaus.`,
  });
}

export function versionOfUnit({ name, timeZone, parentCode }: Unit): string {
  return versionOf([name, timeZone, parentCode]);
}
