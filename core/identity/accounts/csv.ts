import type { Context } from '../../platform/context.ts';
import type { ListRequest, Page } from '../../platform/database/page.ts';
import { defineCsv, type Exportable } from '../../platform/spreadsheets/export.ts';
import { accountsById, type Account } from './account.ts';
import { KIND_WORDS } from './kinds.ts';
import { listAccounts } from './search.ts';

/** Gives each row of a list its account, for `PERSON_COLUMNS`. */
export function withAccounts<Row extends { accountId: string | null }, Filter>(
  read: (context: Context, request: ListRequest<Filter>) => Promise<Page<Row>>,
): Exportable<Row & { account: Account | undefined }, Filter>['read'] {
  return async (context, request) => {
    const { items, total } = await read(context, request);
    const accounts = await accountsById(
      context,
      items.flatMap(({ accountId }) => accountId ?? []),
    );
    return {
      total,
      items: items.map((row) => ({ ...row, account: accounts.get(row.accountId ?? '') })),
    };
  };
}

export const PERSON_COLUMNS = [
  ['Login', 'Login', ({ account }) => account?.login],
  ['Nome', 'Name', ({ account }) => account?.name],
  ['Unidade', 'Unit', ({ account }) => account?.unitCode],
] satisfies Exportable<{ account: Account | undefined }, never>['columns'];

export const ACCOUNT_COLUMNS = [
  ['Login', 'Login', (row) => row.login],
  ['Nome', 'Name', (row) => row.name],
  ['Unidade', 'Unit', (row) => row.unitCode],
  ['Tipo', 'Kind', ({ kind }) => (kind === 'UNKNOWN' ? null : KIND_WORDS[kind])],
  ['Situação', 'Status', (row) => row.status],
] satisfies Exportable<Account, never>['columns'];

export const accountsCsv = defineCsv(
  { pt: 'contas', en: 'accounts' },
  listAccounts,
)([
  ...ACCOUNT_COLUMNS,
  ['E-mail', 'E-mail', (row) => row.email],
  ['Privilegiada', 'Privileged', (row) => row.privileged],
]);
