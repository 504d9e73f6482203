import { sql, type Generated, type Selectable } from 'kysely';
import { commit } from '../../platform/commit.ts';
import type { Context, Services } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { recordSet } from '../../platform/database/records.ts';
import type { Oddity, OnOddity } from '../../platform/directory/directory.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { asSystem } from '../../platform/permissions/permit.ts';

export type Problem = Oddity['problem'] | 'DUPLICATE_LOGIN' | 'UNKNOWN_UNIT' | 'UNKNOWN_KIND';

declare module '../../platform/database/database.ts' {
  interface Tables {
    /** What the latest full read found. */
    oddities: {
      id: Generated<number>;
      dn: string;
      problem: Problem;
      detail: string;
      accountId: string | null;
    };
  }
}

export type ListedOddity = Selectable<Tables['oddities']>;

/** A wrong attribute mapping gives every entry the same problem, so only a sample is kept. */
const MOST_OF_A_KIND = 1000;

/** Gathers what one full read meets, and then replaces the list. */
export function oddityList(services: Services): { report: OnOddity; save(): Promise<void> } {
  const found: Oddity[] = [];
  const counts = new Map<Problem, number>();
  const text = (value: string): string => value.replaceAll('\0', '');
  return {
    report({ dn, problem, detail }) {
      counts.set(problem, (counts.get(problem) ?? 0) + 1);
      if ((counts.get(problem) ?? 0) <= MOST_OF_A_KIND)
        found.push({ dn: text(dn), problem, detail: text(detail) });
    },
    save: () =>
      commit(asSystem(services), async ({ db }) => {
        const accounts = (problem: Problem, detail: unknown, condition: unknown) =>
          sql`(select dn, ${sql.lit(problem)}, ${detail}, id from accounts
            where removed_at is null and entry_id is not null and ${condition} limit ${MOST_OF_A_KIND})`;
        await db.deleteFrom('oddities').execute();
        await sql`
          insert into oddities (dn, problem, detail, account_id)
          select dn, problem, detail, null::uuid from ${recordSet('oddities', found)}
          union all ${accounts('UNKNOWN_KIND', sql`''`, sql`kind = 'UNKNOWN'`)}
          union all ${accounts('UNKNOWN_UNIT', sql`coalesce(unit_code, '')`, sql`coalesce(unit_code, '') not in (select code from units)`)}
          union all ${accounts(
            'DUPLICATE_LOGIN',
            sql`login`,
            sql`login_key in (select login_key from accounts where removed_at is null group by 1 having count(*) > 1)`,
          )}`.execute(db);
      }),
  };
}

export async function listOddities(
  context: Context,
  request: ListRequest<{ problem: Problem }>,
): Promise<Page<ListedOddity>> {
  const { db } = await authorize(context, 'sync:run');
  const problem = request.filter?.problem;
  const query = db
    .selectFrom('oddities')
    .selectAll()
    .orderBy('problem')
    .orderBy('dn')
    .orderBy('id');
  return pageOf(db, problem ? query.where('problem', '=', problem) : query, request);
}
