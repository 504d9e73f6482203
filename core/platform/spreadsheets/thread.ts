import { once } from 'node:events';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { MessageChannel, Worker, type MessagePort } from 'node:worker_threads';
import pLimit from 'p-limit';
import { badInput } from '../common/refusal.ts';
import { tooHeavy } from './formats.ts';
import type { Calls, Reply } from './thread-main.ts';

const MAX_HEAP_MB = 512;
const MAX_CALL_MS = 60_000;
const IDLE_MS = 30_000;

export type Call = <Name extends keyof Calls>(
  name: Name,
  input: Parameters<Calls[Name]>[0],
) => Promise<Awaited<ReturnType<Calls[Name]>>>;

const inTurn = pLimit(1);
let thread: { worker: Worker; port: MessagePort } | undefined;
let idle: NodeJS.Timeout | undefined;

/** A thread does not inherit the TypeScript loader, so when run from source it registers its own. */
function startingCode(): string {
  const isSource = import.meta.url.endsWith('.ts');
  const main = new URL(`./thread-main.${isSource ? 'ts' : 'js'}`, import.meta.url);
  const run = `import(${JSON.stringify(main.href)})`;
  if (!isSource) return run;
  // Only the ES module build of tsx can register itself, and vitest lacks `import.meta.resolve`.
  const loader = createRequire(import.meta.url)
    .resolve('tsx/esm/api')
    .replace(/cjs$/, 'mjs');
  return `import(${JSON.stringify(pathToFileURL(loader).href)}).then((tsx) => tsx.register()).then(() => ${run})`;
}

function start(): NonNullable<typeof thread> {
  const { port1, port2 } = new MessageChannel();
  const worker = new Worker(startingCode(), {
    eval: true,
    execArgv: [],
    workerData: port2,
    transferList: [port2],
    resourceLimits: { maxOldGenerationSizeMb: MAX_HEAP_MB },
  });
  worker.unref();
  // A call that is under way reports the error itself.
  worker.on('error', () => thread?.worker === worker && stop());
  return { worker, port: port1 };
}

function stop(): void {
  void thread?.worker.terminate();
  thread = undefined;
}

const call: Call = async (name, input) => {
  const { worker, port } = (thread ??= start());
  const waiting = new AbortController();
  const { signal } = waiting;
  const timer = setTimeout(() => waiting.abort(), MAX_CALL_MS);
  port.postMessage({ name, input });
  let reply: Reply;
  try {
    [reply] = (await Promise.race([
      once(port, 'message', { signal }),
      // Rejects with the thread's error, if it has one.
      once(worker, 'exit', { signal }).then(() =>
        Promise.reject(new Error('The spreadsheet thread ended.')),
      ),
    ])) as [Reply];
  } catch (error) {
    stop();
    const isOutOfMemory = (error as NodeJS.ErrnoException).code === 'ERR_WORKER_OUT_OF_MEMORY';
    throw signal.aborted || isOutOfMemory ? tooHeavy() : error;
  } finally {
    clearTimeout(timer);
    waiting.abort();
  }
  if ('refusal' in reply) throw badInput('file', reply.refusal);
  return reply.value as never;
};

/**
 * Gives `work` sole use of the thread that reads files. There is one, so that many uploads together
 * take no more memory than one. It ends when idle, and is replaced if a file exhausts it.
 */
export function withThread<Result>(work: (call: Call) => Promise<Result>): Promise<Result> {
  return inTurn(() => {
    clearTimeout(idle);
    return work(call).finally(() => (idle = setTimeout(stop, IDLE_MS).unref()));
  });
}
