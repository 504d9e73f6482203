import { DirectoryError } from '../directory-error.ts';
import type { Measured, Right, RightName } from '../inspection.ts';
import type { Endpoint } from './endpoint.ts';
import { searchRequest, type Request, type Search } from './requests.ts';
import { describeResult, faultOf, type Result } from './result.ts';
import type { Row } from './row.ts';
import type { ServiceAccount } from './service-account.ts';

/** Turns the directory's refusal to be measured into an answer. */
export async function measuring<Value>(
  read: () => Promise<Measured<Value>>,
): Promise<Measured<Value>> {
  try {
    return await read();
  } catch (error) {
    if (!(error instanceof DirectoryError)) throw error;
    return { unmeasured: 'FAILED', diagnostic: error.message };
  }
}

/** Sends one request as nobody, on a connection of its own. */
export async function anonymously(endpoint: Endpoint, request: Request): Promise<Result> {
  const connection = await endpoint.connect();
  try {
    const result = await connection.send(request);
    if (faultOf(result) !== 'UNREACHABLE') return result;
    throw new DirectoryError('UNREACHABLE', describeResult(result));
  } finally {
    connection.close();
  }
}

export function firstPageRequest(search: Search): Request {
  return searchRequest(search, { size: 5, cookie: Buffer.alloc(0) });
}

/** Any one entry that the search finds, to try a right on. */
export async function sampleOf(service: ServiceAccount, search: Search): Promise<Row | undefined> {
  for await (const [row] of service.scan(search)) if (row) return row;
  return undefined;
}

/** `attempt` resolves with how it went, or throws the directory's refusal. */
export async function tryRight(
  name: RightName,
  attempt: () => Promise<Omit<Right, 'name'>>,
): Promise<Right> {
  try {
    return { name, ...(await attempt()) };
  } catch (error) {
    if (!(error instanceof DirectoryError)) throw error;
    return { name, granted: false, detail: error.message };
  }
}

/** Whether a whole scan gets to its end, which a size limit would stop. */
export function tryReading(
  name: RightName,
  pages: () => AsyncIterable<{ length: number }>,
): Promise<Right> {
  return tryRight(name, async () => {
    let count = 0;
    for await (const page of pages()) count += page.length;
    return { granted: count > 0 || null, detail: `${count} found` };
  });
}
