import { once } from 'node:events';
import { open } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import {
  checkpointLine,
  eventLine,
  parseLine,
  streamLine,
  type Line,
} from '../../core/oversight/trail/lines.ts';
import { signCheckpoint } from '../../core/platform/audit/checkpoints.ts';
import { sealEvents } from '../../core/platform/audit/seal.ts';
import { PUBLIC_KEY, type Checkpoint } from '../../core/platform/audit/signature.ts';
import type { AuditRow } from '../../core/platform/audit/tables.ts';
import {
  eventsAfter,
  inSnapshot,
  latestCheckpoint,
  verifyChain,
  verifyTrail,
  type Problem,
} from '../../core/platform/audit/verify.ts';
import { systemClock } from '../../core/platform/common/clock.ts';
import { features, withDatabase } from '../services.ts';
import { readDatabaseUrl, readSigner } from '../settings.ts';
import { CommandError } from './command-error.ts';

export interface VerifyOptions {
  publicKey?: string[];
  checkpoint?: string;
}

const PROBLEMS: Record<Problem, string> = {
  altered: 'is altered',
  missing: 'is missing',
  rewritten: 'is not the one that a checkpoint signed, so the chain was rewritten there or before',
  unsigned: 'has a checkpoint that none of the keys signed',
};

const FOLLOW_EVERY_MS = 500;

async function print(line: string): Promise<void> {
  if (!process.stdout.write(`${line}\n`)) await once(process.stdout, 'drain');
}

/** Blank lines are passed over, and so are the streamed events around a SIEM's checkpoints. */
async function* linesOf(path: string): AsyncGenerator<Line> {
  const unreadable = ({ code }: NodeJS.ErrnoException): never => {
    throw new CommandError(`Cannot read ${path} (${code}).`);
  };
  const file = await open(path).catch(unreadable);
  try {
    // Windows PowerShell saves a command's output as UTF-16.
    const { buffer } = await file.read(Buffer.alloc(2), 0, 2, 0).catch(unreadable);
    const encoding = buffer.readUInt16LE() === 0xfeff ? 'utf16le' : 'utf8';
    let number = 0;
    for await (const text of file.readLines({ encoding, start: 0, autoClose: false })) {
      number++;
      if (!text.trim() || text.trim().startsWith('{"type":"activity"')) continue;
      const line = parseLine(text.trim());
      if (!line) throw new CommandError(`${path}, line ${number}: not an event or a checkpoint.`);
      yield line;
    }
  } finally {
    await file.close();
  }
}

async function checkpointsIn(path: string | undefined): Promise<Checkpoint[]> {
  if (!path) return [];
  const checkpoints: Checkpoint[] = [];
  for await (const line of linesOf(path)) if (line.type === 'checkpoint') checkpoints.push(line);
  if (checkpoints.length === 0) throw new CommandError(`${path} has no checkpoint.`);
  return checkpoints;
}

async function* eventsIn(path: string): AsyncGenerator<AuditRow> {
  for await (const line of linesOf(path)) if (line.type === 'event') yield line;
}

export async function verify(file: string | undefined, options: VerifyOptions): Promise<void> {
  const hasKey = process.env.GUARITA_ENCRYPTION_KEY || process.env.GUARITA_ENCRYPTION_KEY_FILE;
  const publicKeys = options.publicKey ?? (hasKey ? readSigner(process.env).publicKeys : []);
  if (!publicKeys.every((key) => PUBLIC_KEY.test(key))) {
    throw new CommandError('A public key has 43 characters, as `guarita audit key` prints it.');
  }
  const checkpoints = [
    ...(await checkpointsIn(file)),
    ...(await checkpointsIn(options.checkpoint)),
  ];
  if (checkpoints.length > 0 && publicKeys.length === 0) {
    throw new CommandError('Give --public-key, as `guarita audit key` prints it.');
  }
  const trust = { publicKeys, checkpoints };
  const verdict = await (file
    ? verifyChain(eventsIn(file), trust)
    : withDatabase(readDatabaseUrl(process.env), (db) => verifyTrail(db, trust)));
  if (!verdict.intact) {
    throw new CommandError(
      `The audit trail is broken: event ${verdict.id} ${PROBLEMS[verdict.problem]}.`,
    );
  }
  const { events, hash, signedUpTo } = verdict;
  if (file && signedUpTo < events) {
    throw new CommandError(`The export is broken: no checkpoint signs event ${signedUpTo + 1}.`);
  }
  console.log(`The audit trail is intact: ${events} events. Last hash: ${hash}`);
  console.log(signedUpTo ? `Signed up to event ${signedUpTo}.` : 'No signature was checked.');
}

export function key(): void {
  console.log(readSigner(process.env).publicKeys.join('\n'));
}

/** A fresh checkpoint, and with `whole` every event that it covers. */
export function exportTrail({ whole }: { whole: boolean }): Promise<void> {
  const signer = readSigner(process.env);
  return withDatabase(readDatabaseUrl(process.env), async (database) => {
    const checkpoint = await signCheckpoint({ db: database, clock: systemClock, signer });
    if (!checkpoint) throw new CommandError('The audit trail has no event yet.');
    if (!whole) return print(checkpointLine(checkpoint));
    await sealEvents(database);
    await inSnapshot(database, async (db) => {
      // An erasure after the checkpoint may have blanked earlier events, and only its own event
      // explains that. So export the later events too, with a second checkpoint.
      let last: AuditRow | undefined;
      for await (const row of eventsAfter(db, 0)) await print(eventLine((last = row)));
      await print(checkpointLine(checkpoint));
      if (!last || last.id === checkpoint.id) return;
      const later = await signCheckpoint({ db: database, clock: systemClock, signer });
      if (later)
        await print(checkpointLine(signer.sign({ id: last.id, hash: last.hash, at: later.at })));
    });
  });
}

export function stream({ after, follow }: { after: number; follow?: boolean }): Promise<void> {
  return withDatabase(readDatabaseUrl(process.env), async (db) => {
    let [last, signed] = [after, after];
    do {
      for await (const row of eventsAfter(db, last)) {
        await print(streamLine(features, row));
        last = row.id;
      }
      const checkpoint = await latestCheckpoint(db);
      if (checkpoint && checkpoint.id > signed) {
        await print(checkpointLine(checkpoint));
        signed = checkpoint.id;
      }
    } while (follow && (await sleep(FOLLOW_EVERY_MS, true)));
  });
}
