import { z } from 'zod';
import type { Checkpoint } from '../../platform/audit/signature.ts';
import type { AuditRow } from '../../platform/audit/tables.ts';
import type { Features } from '../../platform/feature.ts';
import { describeEvent } from './trail.ts';

const instant = z.iso.datetime().transform((text) => new Date(text));
const optional = z.string().nullable();
const link = { id: z.int().positive(), at: instant, hash: z.string() };

const LINE = z.discriminatedUnion('type', [
  z.object({ type: z.literal('checkpoint'), ...link, signature: z.string() }),
  z.strictObject({
    type: z.literal('event'),
    ...link,
    action: z.string(),
    outcome: z.enum(['DONE', 'DENIED', 'FAILED']),
    actorKind: z.enum(['PERSON', 'ANONYMOUS', 'COMMAND_LINE', 'SYSTEM', 'API_TOKEN']),
    actorId: optional,
    onBehalfOfId: optional,
    subjectId: optional,
    unitCode: optional,
    recordId: optional,
    particulars: z.string(),
    particularsDigest: z.string(),
  }),
]);

export type Line = z.output<typeof LINE>;

/** An event just as it was hashed, for an export. */
export function eventLine(row: AuditRow): string {
  return JSON.stringify({ type: 'event', ...row });
}

export function checkpointLine(checkpoint: Checkpoint): string {
  return JSON.stringify({ type: 'checkpoint', ...checkpoint });
}

/** An event with its particulars spelt out, for a SIEM. */
export function streamLine(features: Features, row: AuditRow): string {
  const { salt, particulars, particularsDigest, label, sentence, ...event } = describeEvent(
    features,
    row,
  );
  return JSON.stringify({ type: 'activity', ...event, sentence: sentence.pt });
}

/** Null for text that no export has. */
export function parseLine(text: string): Line | null {
  try {
    return LINE.parse(JSON.parse(text));
  } catch {
    return null;
  }
}
