import { sql } from 'kysely';
import { requireAccount, type Account } from '../../identity/accounts/account.ts';
import { isOutsider, kindNamed } from '../../identity/accounts/kinds.ts';
import { observeEntries } from '../../identity/accounts/mirror.ts';
import { checkPrivilege } from '../../identity/accounts/privilege.ts';
import { commit } from '../../platform/commit.ts';
import type { Text } from '../../platform/common/text.ts';
import type { AccountEntry } from '../../platform/directory/directory.ts';
import { DirectoryError } from '../../platform/directory/directory-error.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { CPF_TAKEN, PRIVILEGED_ENTRY } from './correct.ts';
import { correctionDropped, correctionWritten } from './events.ts';

const CHANGED_SINCE: Text = {
  pt: 'A entrada foi removida, mudou de tipo ou ganhou outro CPF nesse meio-tempo.',
  en: 'The entry was removed, changed kind or got another CPF meanwhile.',
};

/** The write may come long after the order, so the entry is judged again as the directory has it. */
async function whyNot(permit: Permit, account: Account, entry: AccountEntry): Promise<Text | null> {
  const { orderedCpf } = account;
  if (!isOutsider({ kind: kindNamed(entry.kind) })) return CHANGED_SINCE;
  if ((await checkPrivilege(permit, account)).privileged) return PRIVILEGED_ENTRY;
  if (!orderedCpf || entry.cpf === orderedCpf) return null;
  if (entry.cpf) return CHANGED_SINCE;
  return (await permit.directory.findAnywhere({ cpfs: [orderedCpf] })).length > 0
    ? CPF_TAKEN
    : null;
}

/** Writes the name and the CPF that a registrar ordered. If the directory refuses, the order waits. */
export async function writeCorrection(permit: Permit, id: string): Promise<void> {
  const { directory, clock } = permit;
  const account = await requireAccount(permit, id);
  const { orderedName, orderedCpf, entryId } = account;
  if (!orderedName && !orderedCpf) return;
  if (!entryId) throw new DirectoryError('NO_SUCH_ENTRY', 'The entry has not been created yet');

  const entry = (await directory.readAccounts([entryId])).get(entryId);
  const why = entry ? await whyNot(permit, account, entry) : CHANGED_SINCE;
  if (entry && !why) {
    const name = entry.name === orderedName ? null : orderedName;
    const cpf = entry.cpf ? null : orderedCpf;
    if (name || cpf) await directory.correctAccount(entry, { name, cpf });
  }
  const readAt = clock.now();
  await observeEntries(permit, [...(await directory.readAccounts([entryId])).values()], readAt);

  await commit(permit, async (change) => {
    // An order that came meanwhile stays, for the next run.
    await sql`
      update accounts
      set ordered_name = nullif(ordered_name, ${orderedName}), ordered_cpf = nullif(ordered_cpf, ${orderedCpf})
      where id = ${id}`.execute(change.db);
    if (why) change.audit(correctionDropped, account, { why });
    else change.audit(correctionWritten, account, {});
  });
}
