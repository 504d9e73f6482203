import { formatCpf } from '@brazilian-utils/brazilian-utils';
import { record } from '../../platform/commit.ts';
import type { Context } from '../../platform/context.ts';
import { cpfRevealed } from './events.ts';
import { authorizeAccount, type AccountRule } from './rule.ts';

export const revealCpfRule: AccountRule = {
  permission: 'account:reveal-cpf',
  isUseful: ({ cpf }) => cpf !== null,
};

export function maskCpf(cpf: string): string {
  return `***.${cpf.slice(3, 6)}.${cpf.slice(6, 9)}-**`;
}

export async function revealCpf(context: Context, accountId: string): Promise<string | null> {
  const { permit, account } = await authorizeAccount(context, revealCpfRule, accountId);
  if (!account.cpf) return null;
  await record(permit, cpfRevealed, account, {});
  return formatCpf(account.cpf);
}
