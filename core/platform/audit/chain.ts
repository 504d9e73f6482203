import { hash, randomUUID } from 'node:crypto';
import { sql, type RawBuilder } from 'kysely';
import { toRecords } from '../database/records.ts';
import { holderBehind, toPerson, type Actor } from '../permissions/actor.ts';
import type { EventType, Subject } from './event.ts';
import type { AuditRow, Particulars } from './tables.ts';

/** An event that has no place in the chain yet. */
export type Draft = Omit<AuditRow, 'id' | 'hash'>;

interface Occurrence<Detail> {
  subject: Subject | null;
  detail: Detail;
  recordId: string | undefined;
}

export const sha256 = (text: string): string => hash('sha256', text);

export function draftEvent<Detail>(
  actor: Actor,
  at: Date,
  { action, outcome }: EventType<Detail>,
  { subject, detail, recordId }: Occurrence<Detail>,
): Draft {
  const account = subject?.login === undefined ? null : toPerson(subject);
  const onBehalfOf = holderBehind(actor, account?.id);
  const particulars = JSON.stringify({
    salt: randomUUID(),
    actor: actor.person,
    tokenName: actor.token?.name,
    onBehalfOf,
    subject: account,
    address: actor.address,
    detail,
  } satisfies Particulars);
  return {
    at,
    action,
    outcome,
    actorKind: actor.kind,
    actorId: (actor.person ?? actor.token)?.id ?? null,
    onBehalfOfId: onBehalfOf?.id ?? null,
    subjectId: account?.id ?? null,
    unitCode: subject?.unitCode ?? null,
    recordId: recordId ?? null,
    particulars,
    particularsDigest: sha256(particulars),
  };
}

function contentDigest(event: Draft): string {
  return sha256(
    JSON.stringify([
      event.at,
      event.action,
      event.outcome,
      event.actorKind,
      event.actorId,
      event.onBehalfOfId,
      event.subjectId,
      event.unitCode,
      event.recordId,
      event.particularsDigest,
    ]),
  );
}

/** What `append_audit_events` computes in the database. */
export function chainHash(previousHash: string, event: Omit<AuditRow, 'hash'>): string {
  return sha256(`${previousHash}:${event.id}:${contentDigest(event)}`);
}

/** The statement that stores the events with their change. `sealEvents` gives them their place in the chain. */
export function queueingEvents(drafts: Draft[]): RawBuilder<unknown> {
  const events = drafts.map((draft) => ({ ...draft, hash: contentDigest(draft) }));
  return sql`insert into audit_queue (events) values (${toRecords(events)})`;
}
