import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { lockAccount } from '../../identity/accounts/lock.ts';
import { checkPrivilege } from '../../identity/accounts/privilege.ts';
import { refreshed } from '../../identity/accounts/refresh.ts';
import {
  authorizeAccount,
  notSelf,
  objectionTo,
  stillInDirectory,
  type AccountRule,
  type Objection,
} from '../../identity/accounts/rule.ts';
import { commit, type Change } from '../../platform/commit.ts';
import { MAX_NAME_LENGTH, requiredText, type Maybe } from '../../platform/common/input.ts';
import { badInput, conflict, forbidden } from '../../platform/common/refusal.ts';
import { refuseIfStale } from '../../platform/common/stale.ts';
import type { Text } from '../../platform/common/text.ts';
import type { Context } from '../../platform/context.ts';
import { awaitDirectory } from '../../platform/tasks/tasks.ts';
import { auditingDenial } from '../departures/denials.ts';
import { notDeparted, onlyOutsiders } from '../departures/objections.ts';
import { cpfConfirmed, nameCorrected } from './events.ts';
import { namesResemble, wordsOfName } from './likeness.ts';

export const PRIVILEGED_ENTRY: Text = {
  pt: 'Esta conta é privilegiada: só quem administra o diretório altera o nome ou o CPF dela.',
  en: 'This account is privileged: only whoever runs the directory changes its name or CPF.',
};

export const CPF_TAKEN: Text = {
  pt: 'Este CPF já é de outra conta.',
  en: 'This CPF belongs to another account already.',
};

const notPrivileged: Objection = ({ privileged }) => privileged && forbidden(PRIVILEGED_ENTRY);

/** A name and a CPF decide whose an account is, so a registrar changes them only for an ordinary outsider. */
export const correctionRule: AccountRule = {
  permission: 'contract:manage',
  objections: [
    onlyOutsiders,
    notSelf({
      pt: 'Ninguém altera o próprio nome ou CPF.',
      en: 'Nobody changes their own name or CPF.',
    }),
    notPrivileged,
    notDeparted,
    stillInDirectory,
  ],
};

/** The CPF that the entry has, or is about to have. */
export function cpfOf({ cpf, orderedCpf }: Account): string | null {
  return cpf ?? orderedCpf;
}

export function validName(name: string): string {
  return requiredText('name', name.replace(/[\s\p{Cc}]+/gu, ' '), MAX_NAME_LENGTH);
}

async function lockCorrectable(change: Change, id: string): Promise<Account> {
  const account = await checkPrivilege(change, await lockAccount(change, id));
  const objection = objectionTo(correctionRule, account, change.actor);
  if (objection) throw objection;
  return account;
}

/** Mends the spelling of a name. `was` is the name that the caller saw. */
export async function correctName(
  context: Context,
  input: { accountId: string; name: string; was?: Maybe<string> },
): Promise<Account> {
  const { permit, account: seen } = await authorizeAccount(
    context,
    correctionRule,
    input.accountId,
  );
  const name = validName(input.name);
  await refreshed(permit, seen);
  const corrected = commit(permit, async (change) => {
    const account = await lockCorrectable(change, seen.id);
    const from = account.orderedName ?? account.name;
    if (name === from) return;
    refuseIfStale(account.name, input.was);
    // Against the first name of all, or many small corrections would add up to another person.
    const uncorrectedName = account.uncorrectedName ?? account.name;
    if (
      !namesResemble(name, uncorrectedName) ||
      (wordsOfName(name).length < 2 && wordsOfName(uncorrectedName).length > 1)
    ) {
      throw badInput('name', {
        pt: `Este nome difere demais de “${uncorrectedName}” para ser uma correção. Se é outra pessoa, cadastre-a. Se o nome mudou, peça a quem administra o diretório.`,
        en: `This name is too far from “${uncorrectedName}” to be a correction. If it is another person, register them. If the name has changed, ask whoever runs the directory.`,
      });
    }
    await change.db
      .updateTable('accounts')
      .set({ orderedName: name, uncorrectedName })
      .where('id', '=', account.id)
      .execute();
    change.audit(nameCorrected, account, { from, to: name });
    change.schedule('write-correction', account.id);
  });
  await auditingDenial(permit, correctionRule.permission, seen, corrected);
  await awaitDirectory(context, seen.id);
  return requireAccount(context, seen.id);
}

/** Gives a CPF that no account has ever had to an account that has none. Take `lockRegistration` first. */
export async function recordCpf(change: Change, accountId: string, cpf: string): Promise<void> {
  const account = await lockCorrectable(change, accountId);
  if (cpfOf(account) === cpf) return;
  if (cpfOf(account))
    throw conflict({
      pt: 'Esta conta já tem outro CPF.',
      en: 'This account has another CPF already.',
    });
  const holders = change.db
    .selectFrom('accounts')
    .select('id')
    .where((eb) => eb.or({ cpf, orderedCpf: cpf }));
  if (await holders.executeTakeFirst()) throw badInput('cpf', CPF_TAKEN);
  await change.db
    .updateTable('accounts')
    .set({ orderedCpf: cpf })
    .where('id', '=', account.id)
    .execute();
  change.audit(cpfConfirmed, account, {});
  change.schedule('write-correction', account.id);
}
