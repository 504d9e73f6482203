import type { Directory } from './directory.ts';

const WRITES = [
  'writeGate',
  'unlock',
  'setPassword',
  'scramblePassword',
  'requirePasswordChange',
  'createAccount',
  'placeAccount',
  'archiveAccount',
  'deleteAccount',
  'changeMembers',
] as const satisfies (keyof Directory)[];

/** The same directory, with `confirm` awaited before each write. Whoever has lost a lock must not write what it read under it. */
export function fenced(directory: Directory, confirm: () => Promise<void>): Directory {
  const writes = WRITES.map((name) => {
    const write = directory[name] as (...args: unknown[]) => Promise<unknown>;
    return [name, (...args: unknown[]) => confirm().then(() => write(...args))] as const;
  });
  return { ...directory, ...Object.fromEntries(writes) };
}
