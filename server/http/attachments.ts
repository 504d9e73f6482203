import { randomUUID } from 'node:crypto';
import { finished } from 'node:stream';
import { pipeline } from 'node:stream/promises';
import type { Response } from 'express';
import type { Logger } from 'pino';
import { conflict } from '../../core/platform/common/refusal.ts';
import type { PackedFile } from '../../core/platform/spreadsheets/packed-file.ts';

/** For all the files that callers have yet to receive. A full export of the trail takes about 3 MB. */
const MAX_WAITING_BYTES = 64 * 1024 ** 2;

/** A caller who takes nothing for this long is cut off, which frees their files. */
const PATIENCE_MS = 60_000;

/**
 * Sends files inside a JSON answer without building it whole. A resolver gives a file and gets a
 * marker, and the file's base64 is streamed in the marker's place as fast as the caller reads.
 */
export function attachments(
  maxWaitingBytes = MAX_WAITING_BYTES,
): (response: Response) => (file: PackedFile) => string {
  let waitingBytes = 0;

  return (response) => {
    const files = new Map<string, PackedFile>();
    return (file) => {
      if (waitingBytes > maxWaitingBytes) {
        throw conflict({
          pt: 'Há muitos arquivos sendo baixados agora. Tente de novo em instantes.',
          en: 'Too many files are being downloaded just now. Try again in a moment.',
        });
      }
      waitingBytes += file.packedSize;
      finished(response, () => (waitingBytes -= file.packedSize));
      if (files.size === 0) response.send = (json: string) => stream(response, json, files);
      const marker = randomUUID();
      files.set(marker, file);
      return marker;
    };
  };
}

function stream(response: Response, json: string, files: Map<string, PackedFile>): Response {
  async function* parts(): AsyncGenerator<string> {
    for (const part of json.split(new RegExp(`(${[...files.keys()].join('|')})`)))
      yield* files.get(part)?.base64() ?? [part];
  }
  response.setTimeout(PATIENCE_MS, () => response.destroy());
  pipeline(parts, response).catch((err: unknown) =>
    (response.locals.log as Logger).warn({ err }, 'A download was cut short'),
  );
  return response;
}
