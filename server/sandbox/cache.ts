import { existsSync } from 'node:fs';
import { chmod, mkdir, mkdtemp, rename, rm } from 'node:fs/promises';
import { homedir } from 'node:os';
import { join } from 'node:path';

export const isRoot = process.getuid?.() === 0;

function cacheHome(): string {
  // Root runs PostgreSQL as another user, who cannot enter root's home.
  if (isRoot) return '/var/cache/guarita';
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'guarita');
}

/**
 * The cache folder `name`, which `fill` makes on first use. It appears whole or not at all, so
 * several processes may ask at once.
 */
export async function cachedFolder(
  name: string,
  fill: (folder: string) => Promise<void>,
): Promise<string> {
  const folder = join(cacheHome(), `${name}-${process.arch}`);
  if (existsSync(folder)) return folder;

  await mkdir(cacheHome(), { recursive: true });
  await chmod(cacheHome(), 0o755);
  const draft = await mkdtemp(`${folder}.partial-`);
  try {
    await fill(draft);
    await chmod(draft, 0o755);
    await rename(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    await rm(draft, { recursive: true, force: true });
  }
  return folder;
}
