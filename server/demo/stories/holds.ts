import { listAccounts } from '../../../core/accounts/search.ts';
import { reportCompromise } from '../../../core/holds/compromise.ts';
import { suspendAccount } from '../../../core/holds/suspension.ts';
import type { Cast } from '../cast.ts';

/** Two people wait for a recovery code, and one is suspended. */
export async function seedHolds({ helpdesk, security }: Cast): Promise<void> {
  const filter = { unitCode: 'PR-RJ', kind: 'STAFF', status: 'ACTIVE' } as const;
  const [robbed, phished, away] = (await listAccounts(helpdesk, { filter })).items;
  if (!robbed || !phished || !away) return;
  await reportCompromise(helpdesk, robbed.id, {
    reason: 'ROBBERY',
    note: 'Chamado fictício 48211: notebook levado na saída do trabalho.',
  });
  await reportCompromise(security, phished.id, {
    reason: 'PASSWORD_COMPROMISED',
    note: 'Chamado fictício 48240: senha digitada em uma página falsa.',
  });
  await suspendAccount(helpdesk, away.id, 'Afastamento fictício, até segunda ordem.');
}
