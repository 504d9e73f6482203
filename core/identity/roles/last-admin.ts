import { sql } from 'kysely';
import type { Change } from '../../platform/commit.ts';
import { idsOf, indexBy } from '../../platform/common/collections.ts';
import { conflict } from '../../platform/common/refusal.ts';
import type { Services } from '../../platform/context.ts';
import { bulleted, mailEach } from '../../platform/mail/outbox.ts';
import { mayBeSignedIn, selectAccounts, type Account } from '../accounts/account.ts';
import { lastAdminLost } from './events.ts';
import { holdersOf } from './holders.ts';

/** Those who hold the role themselves, can sign in, and have the second factor that opens it. */
async function workingAdmins(services: Services): Promise<Account[]> {
  const admins = await selectAccounts(services)
    .where(
      sql<boolean>`accounts.id in (
        select account_id from role_assignments join second_factors using (account_id)
        where role = 'ADMIN' and endorsed)`,
    )
    .execute();
  return admins.filter(mayBeSignedIn);
}

/** The working admins, if all of them are among `accounts`. Otherwise nobody. */
async function lastAdminsAmong(change: Change, accounts: { id: string }[]): Promise<Account[]> {
  const ids = new Set(idsOf(accounts));
  const isAmong = ({ id }: Account): boolean => ids.has(id);
  if (ids.size === 0 || !(await workingAdmins(change)).some(isAmong)) return [];
  // One at a time, so that two admins cannot each be removed on the strength of the other.
  await sql`select pg_advisory_xact_lock(hashtext('last-admin'))`.execute(change.db);
  const admins = await workingAdmins(change);
  return admins.every(isAmong) ? admins : [];
}

/** Call it before these accounts lose the admin role or their sign-in. It refuses if no admin would remain. */
export async function keepAnAdmin(change: Change, accounts: { id: string }[]): Promise<void> {
  const [last] = await lastAdminsAmong(change, accounts);
  if (!last) return;
  throw conflict({
    pt: `Sem ${last.name}, não restaria quem administre o Guarita. Antes, outra pessoa precisa receber o papel e cadastrar o segundo fator. Um bloqueio por comprometimento vale mesmo assim.`,
    en: `${last.name} is Guarita’s last admin who can sign in. First someone else needs the role and a second factor. A compromise block works all the same.`,
  });
}

/** Call it before a hold that cannot be refused. If no admin will remain, it says how to name one. */
export async function warnIfLastAdmin(change: Change, accounts: Account[]): Promise<void> {
  const last = await lastAdminsAmong(change, accounts);
  if (last.length === 0) return;
  for (const account of last) change.audit(lastAdminLost, account, {});
  const holders = [
    ...(await holdersOf(change, 'SECURITY', null)),
    ...(await holdersOf(change, 'ADMIN', null)),
  ];
  const readers = indexBy(holders, ({ id }) => id);
  for (const { id } of accounts) readers.delete(id);
  await mailEach(change, [...readers.values()], {
    subject: 'O Guarita ficou sem administração',
    paragraphs: [
      'Um bloqueio ou desligamento tirou o acesso de quem ainda podia administrar o Guarita:',
      bulleted(last.map(({ name, login }) => `${name} (${login})`)),
      'Para nomear alguém, ou devolver o acesso após um bloqueio, execute no servidor: guarita admin LOGIN',
    ],
  });
}
