import { systemsById } from '../../access/catalogue/systems.ts';
import { orderEntry } from '../../enforcement/reconcile/entry-orders.ts';
import { accountsById, mayBeSignedIn, type Account } from '../../identity/accounts/account.ts';
import { isPersonal } from '../../identity/accounts/kinds.ts';
import { firstUnused, lockRegistration } from '../../identity/accounts/logins.ts';
import { insertAccountWithoutEntry } from '../../identity/accounts/new-account.ts';
import {
  authorizeAccount,
  notWhen,
  stillInDirectory,
  type AccountRule,
} from '../../identity/accounts/rule.ts';
import { requireUnit } from '../../identity/units/units.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { MAX_NAME_LENGTH, requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput } from '../../platform/common/refusal.ts';
import { refuseIfStale, versionOf } from '../../platform/common/stale.ts';
import { fold } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { allowedRanges } from './addresses.ts';
import { technicalSaved } from './events.ts';
import { selectTechnical, technicalById, type TechnicalAccount } from './register.ts';

interface Identity {
  kind: 'APPLICATION' | 'EQUIPMENT';
  login: string;
  name: string;
  unitCode: string;
}

interface Terms {
  purpose: string;
  responsibleId: string;
  systemId?: Maybe<string>;
  consoleOnly?: Maybe<boolean>;
  addresses?: Maybe<string[]>;
}

/** Twenty characters is Active Directory's limit. */
const LOGIN = /^[a-z][a-z\d._-]{1,18}[a-z\d]$/;

export const technicalRule: AccountRule = {
  permission: 'technical:manage',
  objections: [
    notWhen(({ kind }) => isPersonal(kind), {
      pt: 'Esta conta é de uma pessoa, e não de uma aplicação ou de um equipamento.',
      en: 'This account is a person’s, not an application’s or a device’s.',
    }),
    stillInDirectory,
    notWhen(({ status }) => status === 'CANCELLED', {
      pt: 'Esta conta foi cancelada.',
      en: 'This account was cancelled.',
    }),
  ],
};

/** The workers create the entry, with no secret and no group. */
export async function createTechnicalAccount(
  context: Context,
  identity: Identity,
  terms: Terms,
): Promise<TechnicalAccount> {
  return commit(await authorize(context, 'technical:manage'), async (change) => {
    await lockRegistration(change);
    const { kind } = identity;
    const { code: unitCode } = await requireUnit(change, 'unitCode', identity.unitCode);
    const name = await unusedName(change, identity);
    const login = await unusedLogin(change, identity.login);
    const id = await insertAccountWithoutEntry(change, { kind, login, name, unitCode, cpf: null });
    await orderEntry(change, [id], { action: 'OPEN', unitCode, kind, fresh: true });
    return storeTerms(change, id, terms);
  });
}

/** Also brings into the register an account that another tool created. Its secret is left alone. */
export async function updateTechnicalAccount(
  context: Context,
  accountId: string,
  terms: Terms,
  version?: Maybe<string>,
): Promise<TechnicalAccount> {
  const { permit, account } = await authorizeAccount(context, technicalRule, accountId);
  return commit(permit, async (change) => {
    await lockRegistration(change);
    return storeTerms(change, account.id, terms, version);
  });
}

async function unusedName(change: Change, identity: Identity): Promise<string> {
  const name = requiredText('name', identity.name, MAX_NAME_LENGTH).replace(/\s+/g, ' ');
  const others = await selectTechnical(change).where('kind', '=', identity.kind).execute();
  const twin = others.find((other) => fold(other.name) === fold(name));
  if (twin) throw onePerApplication('name', twin);
  return name;
}

async function unusedLogin(change: Change, typed: string): Promise<string> {
  const login = typed.trim().toLowerCase();
  if (!LOGIN.test(login)) {
    throw badInput('login', {
      pt: 'O login tem de 3 a 20 letras sem acento, números, pontos ou hifens, e começa com uma letra.',
      en: 'A login has 3 to 20 unaccented letters, digits, dots or hyphens, and starts with a letter.',
    });
  }
  if (await firstUnused(change, [login])) return login;
  throw badInput('login', { pt: 'Este login já foi usado.', en: 'This login has been used.' });
}

function onePerApplication(field: string, { login }: Account): Error {
  return badInput(field, {
    pt: `Já existe a conta ${login} para isto. Cada aplicação ou equipamento tem uma só (art. 9º, § 1º).`,
    en: `The account ${login} exists for this. Each application or device has only one (Art. 9 §1).`,
  });
}

async function storeTerms(
  change: Change,
  id: string,
  terms: Terms,
  version?: Maybe<string>,
): Promise<TechnicalAccount> {
  const read = async () => (await technicalById(change, [id])).get(id) as TechnicalAccount;
  const account = await read();
  refuseIfStale(versionOfTerms(account), version);
  const purpose = requiredText('purpose', terms.purpose);
  const [responsible] = (await accountsById(change, [terms.responsibleId])).values();
  if (!responsible || !mayBeSignedIn(responsible)) {
    throw badInput('responsibleId', {
      pt: 'O responsável precisa ser uma pessoa com a conta ativa.',
      en: 'The responsible person must be someone whose account is active.',
    });
  }
  const isEquipment = account.kind === 'EQUIPMENT';
  const consoleOnly = isEquipment && !!terms.consoleOnly;
  const addresses =
    isEquipment && !consoleOnly ? await allowedRanges(change, terms.addresses ?? []) : [];
  const system =
    !isEquipment && terms.systemId ? await freeSystem(change, id, terms.systemId) : null;

  const line = { purpose, consoleOnly, addresses };
  const stored = { ...line, responsibleId: responsible.id, usedBySystemId: system?.id ?? null };
  await change.db
    .insertInto('technicalAccounts')
    .values({ accountId: id, ...stored })
    .onConflict((conflict) => conflict.column('accountId').doUpdateSet(stored))
    .execute();
  const names = { responsible: responsible.name, system: system?.name ?? null };
  change.audit(technicalSaved, account, { ...line, ...names, isNew: !account.purpose });
  return read();
}

async function freeSystem(
  change: Change,
  accountId: string,
  systemId: string,
): Promise<{ id: string; name: string }> {
  const [system] = (await systemsById(change, [systemId])).values();
  if (!system) {
    throw badInput('systemId', { pt: 'Este sistema não existe.', en: 'There is no such system.' });
  }
  const others = selectTechnical(change).where('id', '<>', accountId);
  const twin = await others.where('usedBySystemId', '=', system.id).executeTakeFirst();
  if (twin) throw onePerApplication('systemId', twin);
  return system;
}

export function versionOfTerms({
  purpose,
  responsibleId,
  usedBySystemId,
  consoleOnly,
  addresses,
}: TechnicalAccount): string {
  return versionOf([purpose, responsibleId, usedBySystemId, consoleOnly, addresses]);
}
