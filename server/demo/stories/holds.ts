import { setTimeout as sleep } from 'node:timers/promises';
import { sql } from 'kysely';
import { issueRecoveryCode } from '../../../core/credentials/recovery/issue.ts';
import { redeemRecoveryCode } from '../../../core/credentials/recovery/redeem.ts';
import { reportCompromise, type Report } from '../../../core/enforcement/holds/compromise.ts';
import { getHold } from '../../../core/enforcement/holds/receipts.ts';
import { suspendAccount } from '../../../core/enforcement/holds/suspension.ts';
import { listAccounts } from '../../../core/identity/accounts/search.ts';
import { randomPassword } from '../../../core/platform/common/random-password.ts';
import type { Context } from '../../../core/platform/context.ts';
import { asSystem } from '../../../core/platform/permissions/permit.ts';
import type { Cast } from '../cast.ts';

const REPORTS: Report[] = [
  { reason: 'ROBBERY', note: 'Chamado fictício 48211: notebook levado na saída do trabalho.' },
  {
    reason: 'PASSWORD_COMPROMISED',
    note: 'Chamado fictício 48240: senha digitada em uma página falsa.',
  },
  { reason: 'LOSS', note: 'Chamado fictício 48102: celular esquecido em um táxi.' },
  { reason: 'THEFT', note: 'Chamado fictício 48133: mochila furtada no aeroporto.' },
  { reason: 'IMPROPER_ACCESS', note: 'Chamado fictício 48157: acesso de outro país.' },
  { reason: 'PASSWORD_COMPROMISED', note: 'Chamado fictício 48170: senha anotada no monitor.' },
  { reason: 'LOSS', note: 'Chamado fictício 48196: token extraviado em viagem.' },
];
const AWAITING_RECOVERY = 2;
const PROOF_POLLS = 100;

/** It needs the workers running, so that each receipt shows the time that its block really took. */
export async function seedHolds({ helpdesk }: Cast): Promise<void> {
  await suspendOneOfTwo(helpdesk);
  const filter = { unitCode: 'PR-RJ', kind: 'STAFF', status: 'ACTIVE' } as const;
  const { items } = await listAccounts(helpdesk, { filter });
  const [away, ...others] = items.filter(({ privileged }) => !privileged);
  if (!away) return;
  for (const [index, report] of REPORTS.entries()) {
    const person = others[index];
    if (!person) break;
    const { id, login } = person;
    await awaitProof(helpdesk, (await reportCompromise(helpdesk, id, report)).id);
    if (index < AWAITING_RECOVERY) continue;
    const { code } = await issueRecoveryCode(helpdesk, id, 'Videochamada fictícia, com crachá.');
    await redeemRecoveryCode(helpdesk, { login, code, newPassword: randomPassword() });
  }
  await suspendAccount(helpdesk, away.id, 'Afastamento fictício, até segunda ordem.');
}

async function awaitProof(context: Context, holdId: string): Promise<void> {
  for (let poll = 0; poll < PROOF_POLLS; poll++) {
    if ((await getHold(context, holdId))?.verifiedAt) return;
    await sleep(50);
  }
}

/** Someone has two accounts and only one is suspended, so the receipt says that access remains. */
async function suspendOneOfTwo(context: Context): Promise<void> {
  const { rows } = await sql<{ id: string }>`
    select id from accounts where cpf in (select cpf from accounts group by cpf having count(*) > 1)
    order by login limit 1`.execute(context.db);
  for (const { id } of rows)
    await suspendAccount(asSystem(context), id, 'Apuração fictícia: a pessoa tem outra conta.');
}
