import { sql, type Selectable } from 'kysely';
import { activeHoldsOf, replacesPassword } from '../../enforcement/holds/hold.ts';
import { entryOrdersOf } from '../../enforcement/reconcile/entry-orders.ts';
import { gateRecordsOf } from '../../enforcement/reconcile/gates.ts';
import { groupOrdersOf } from '../../enforcement/reconcile/group-orders.ts';
import { comingEnds } from '../../identity/accounts/ends.ts';
import { commit } from '../../platform/commit.ts';
import type { Maybe } from '../../platform/common/input.ts';
import { listed, type Text } from '../../platform/common/text.ts';
import type { Context, Services } from '../../platform/context.ts';
import type { Tables } from '../../platform/database/database.ts';
import { pageOf, type ListRequest, type Page } from '../../platform/database/page.ts';
import { authorize } from '../../platform/permissions/authorize.ts';
import { accountTaskKinds, isDue } from '../../platform/tasks/tasks.ts';
import { retryRequested } from './events.ts';

export interface PendingTask extends Selectable<Tables['tasks']> {
  id: string;
  accountId: string | null;
  /** What it will do, as far as Guarita knows without asking the directory. */
  steps: Text[];
}

const ROUTINE: Text = { pt: 'Rotina do Guarita.', en: 'Guarita’s routine work.' };

const ENTRY_STEPS = {
  OPEN: {
    pt: 'Criar a entrada, ou pô-la na sua unidade.',
    en: 'Create the entry, or put it in its unit.',
  },
  ARCHIVE: { pt: 'Mover a entrada para as canceladas.', en: 'Move the entry among the cancelled.' },
  DELETE: { pt: 'Apagar a entrada.', en: 'Delete the entry.' },
};

async function stepsFor(services: Services, ids: string[]): Promise<(id: string) => Text[]> {
  const [holds, gates, ends, entries, groups] = await Promise.all([
    activeHoldsOf(services, ids),
    gateRecordsOf(services, ids),
    comingEnds(services, ids),
    entryOrdersOf(services, ids),
    groupOrdersOf(services, ids),
  ]);
  return (id) => {
    const held = holds.get(id) ?? [];
    const unproven = held.filter(({ state }) => state !== 'VERIFIED');
    const hasLeft = held.some(({ kind }) => kind === 'DEPARTURE');
    const names = (wanted: boolean): string[] =>
      hasLeft
        ? []
        : (groups.get(id) ?? [])
            .filter((order) => order.wanted === wanted)
            .map((order) => order.groupName);
    const order = entries.get(id);
    return [
      order && ENTRY_STEPS[order.action],
      unproven.length > 0 && { pt: 'Desabilitar a conta.', en: 'Disable the account.' },
      unproven.some(replacesPassword) && { pt: 'Descartar a senha.', en: 'Discard the password.' },
      held.length === 0 &&
        gates.get(id)?.barred && { pt: 'Reabilitar a conta.', en: 'Enable the account again.' },
      held.length === 0 &&
        ends.has(id) && { pt: 'Gravar o fim do acesso.', en: 'Write when access ends.' },
      hasLeft && { pt: 'Tirar de todos os grupos.', en: 'Remove from every group.' },
      listed({ pt: 'Incluir em', en: 'Add to' }, names(true)),
      listed({ pt: 'Tirar de', en: 'Remove from' }, names(false)),
    ].filter((step) => !!step);
  };
}

/** Changes that the directory is owed, and any other work that fails. Failures first, oldest first. */
export async function listPendingTasks(
  context: Context,
  request: ListRequest,
): Promise<Page<PendingTask>> {
  const { db, clock } = await authorize(context, 'operations:read');
  const accountKinds = accountTaskKinds(context);
  const query = db
    .selectFrom('tasks')
    .selectAll()
    .where(isDue(clock.now()))
    .where((eb) => eb('kind', 'in', accountKinds).or('failure', 'is not', null))
    .orderBy(sql`failure is null`)
    .orderBy('dueAt')
    .orderBy('revision');
  const { items, total } = await pageOf(db, query, request);
  const accountOf = ({ kind, subject }: Selectable<Tables['tasks']>): string | null =>
    accountKinds.includes(kind) || kind === 'verify-replicas' ? subject : null;
  const stepsOf = await stepsFor(
    context,
    items.flatMap((task) => accountOf(task) ?? []),
  );
  return {
    total,
    items: items.map((task) => {
      const plain = context.features.task(task.kind).does;
      const steps = plain ? [plain] : accountOf(task) ? stepsOf(task.subject) : [];
      const id = `${task.kind} ${task.subject}`;
      return {
        ...task,
        id,
        accountId: accountOf(task),
        steps: steps.length > 0 ? steps : [ROUTINE],
      };
    }),
  };
}

/** Ends the pause after a failure, for one task or for all. Returns how many there were. */
export async function retryTasks(context: Context, id: Maybe<string>): Promise<number> {
  return commit(await authorize(context, 'operations:manage'), async (change) => {
    const { numUpdatedRows } = await change.db
      .updateTable('tasks')
      .set({ nudgeAt: change.now })
      .where('failure', 'is not', null)
      .$if(!!id, (query) => query.where(sql`kind || ' ' || subject`, '=', id))
      .executeTakeFirst();
    const count = Number(numUpdatedRows);
    change.audit(retryRequested, null, { count });
    return count;
  });
}
