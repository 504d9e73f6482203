import { commit, type Change } from '../../platform/commit.ts';
import { after } from '../../platform/common/clock.ts';
import type { Permit } from '../../platform/permissions/permit.ts';
import { dropRequest, lockRequest, updateRequest } from './close.ts';
import { askApprovers, tellOutcome } from './emails.ts';
import { readRequest } from './requests.ts';
import type { AccessRequest } from './tables.ts';

const CHASE_EVERY = { days: 4 };

export function scheduleChase(change: Change, { id, chasedAt, lapsesAt }: AccessRequest): void {
  const next = after(chasedAt, CHASE_EVERY);
  change.schedule('chase-request', id, next < lapsesAt ? next : lapsesAt);
}

/** Reminds the approvers of an unanswered request, and in the end lets it lapse. */
export async function chaseRequest(permit: Permit, id: string): Promise<void> {
  await commit(permit, async (change) => {
    const locked = await lockRequest(change, (await readRequest(change, id)).request);
    const { request } = locked;
    if (request.state !== 'PENDING') return;
    if (request.lapsesAt <= change.now) {
      await dropRequest(change, locked, 'LAPSED');
      return tellOutcome(
        change,
        locked,
        'caducou sem resposta',
        'Se o acesso ainda é necessário, peça de novo.',
      );
    }
    if (after(request.chasedAt, CHASE_EVERY) > change.now) return scheduleChase(change, request);
    await askApprovers(change, locked, 'Lembrete: ');
    scheduleChase(change, await updateRequest(change, request, { chasedAt: change.now }));
  });
}
