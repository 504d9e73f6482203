import { sql } from 'kysely';
import { tableRules } from '../../identity/accounts/table-rules.ts';
import { isUnconfirmed } from '../../identity/roles/after-restore.ts';
import type { Change } from '../../platform/commit.ts';
import { idsOf } from '../../platform/common/collections.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { mailEach } from '../../platform/mail/outbox.ts';
import type { Person } from '../../platform/permissions/actor.ts';
import type { Place } from '../../platform/permissions/scope.ts';
import { credentialsVoided } from './events.ts';

/**
 * Until a restore is confirmed, the mirror holds what the backup knew. A password that differs from
 * it may have been replaced by a block, which also voided the person's other credentials.
 */
export async function voidCredentialsOfChanged(
  change: Change,
  entries: AccountEntry[],
): Promise<void> {
  const seen = entries.map(({ id, passwordChangedAt }) => ({ entryId: id, passwordChangedAt }));
  const { rows } = await sql<Person & Place>`
    select accounts.id, accounts.login, accounts.name, accounts.unit_code
    from accounts join ${recordSet('accounts', seen)} seen using (entry_id)
    where ${isUnconfirmed} and accounts.password_changed_at is distinct from seen.password_changed_at`.execute(
    change.db,
  );
  if (rows.length === 0) return;

  const voided = new Set<string>();
  for (const [table, { onRestore }] of tableRules(change)) {
    if (onRestore !== 'keep-if-same-password') continue;
    const deleted = await sql<{ accountId: string }>`
      delete from ${sql.table(table)} where account_id = any(${idsOf(rows)})
      returning account_id`.execute(change.db);
    for (const { accountId } of deleted.rows) voided.add(accountId);
  }
  for (const account of rows)
    if (voided.has(account.id)) change.audit(credentialsVoided, account, {});
}

/** A factor that was replaced with no change of password leaves no trace, so its owner is asked. */
export async function warnOfOldFactors(change: Change): Promise<void> {
  const owners = await change.db
    .selectFrom('secondFactors')
    .innerJoin('accounts', 'accounts.id', 'accountId')
    .select(['name', 'email'])
    .execute();
  await mailEach(change, owners, {
    subject: 'Confira o seu segundo fator no Guarita',
    paragraphs: [
      'O Guarita foi restaurado de uma cópia de segurança, e o seu segundo fator voltou a ser o da data da cópia.',
      'Se você perdeu, trocou ou removeu o autenticador recentemente, ou gerou novos códigos de reserva, avise o atendimento de TI para que o antigo seja anulado.',
    ],
  });
}
