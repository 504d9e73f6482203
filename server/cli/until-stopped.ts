export type Stop = () => Promise<unknown>;

/**
 * Runs `start`, waits for SIGINT or SIGTERM, then stops what it started, last first. It does the
 * same if `start` fails or is interrupted half-way.
 */
export async function untilStopped(
  start: (defer: (stop: Stop) => void) => Promise<void>,
): Promise<void> {
  const interruption = new AbortController();
  const interrupted = new Promise((resolve) =>
    interruption.signal.addEventListener('abort', resolve),
  );
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'])
    process.on(signal, () => interruption.abort());

  const stops: Stop[] = [];
  try {
    await start((stop) => {
      stops.push(stop);
      interruption.signal.throwIfAborted();
    });
    await interrupted;
  } catch (error) {
    if (!interruption.signal.aborted) throw error;
  } finally {
    for (const stop of stops.reverse()) await stop().catch(console.error);
  }
}
