import { observeEntries } from '../../../core/identity/accounts/mirror.ts';
import type { Cast } from '../cast.ts';

/** Deletes an entry and gives its login to a namesake, as another tool would. */
export async function seedSuccession({ admin }: Cast): Promise<void> {
  const { directory } = admin;
  const login = 'pessoa.ficticia';
  const add = async (name: string) => {
    await directory.createAccount({ login, name, cpf: null, unitCode: 'PR-RJ', kind: 'servidor' });
    const readAt = admin.clock.now();
    const entries = await directory.findAccountsByLogin(login);
    await observeEntries(admin, entries, readAt);
    return entries;
  };
  // A start that was cut short may have left the entry.
  for (const entry of await directory.findAccountsByLogin(login))
    await directory.deleteAccount(entry);
  for (const entry of await add('Pessoa Fictícia de Souza')) await directory.deleteAccount(entry);
  await add('Pessoa Fictícia de Sousa Lima');
}
