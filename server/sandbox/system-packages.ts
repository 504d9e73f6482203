import { mkdir, readdir, rm } from 'node:fs/promises';
import { delimiter, join } from 'node:path';
import { cachedFolder } from './cache.ts';
import { findProgram, runProgram } from './programs.ts';

export interface UnpackedPackages {
  /** Stands for `/`: a program is at `${root}/usr/bin/…`. */
  root: string;
  /** The environment in which those programs find their libraries. */
  env: NodeJS.ProcessEnv;
}

/**
 * Unpacks Debian or Ubuntu packages, with the dependencies that this machine lacks, into a cache.
 * It installs nothing and needs no privilege. Where it cannot, the error ends with `advice`: the
 * commands that install the same thing.
 */
export async function unpackPackages(
  packages: string[],
  advice: string,
): Promise<UnpackedPackages> {
  try {
    const root = await cachedFolder(packages.join('+'), (folder) => unpack(packages, folder));
    return { root, env: { ...process.env, LD_LIBRARY_PATH: await libraryPath(root) } };
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    throw new Error(
      `${packages[0]} is not installed and could not be unpacked: ${reason}\n\n${advice}`,
      { cause },
    );
  }
}

async function unpack(packages: string[], root: string): Promise<void> {
  if (!findProgram('apt-get')) throw new Error('this system has no apt-get.');
  const work = join(root, 'apt');
  const [archives, lists] = [join(work, 'archives'), join(work, 'lists')];
  for (const folder of [archives, lists]) await mkdir(join(folder, 'partial'), { recursive: true });

  const apt = (...args: string[]) =>
    runProgram('apt-get', ['-qq', '-o', 'Debug::NoLocking=1', '-o', `Dir::Cache=${work}`, ...args]);
  const download = ['install', '--download-only', '--reinstall', '--no-install-recommends'];
  try {
    await apt(...download, ...packages);
  } catch {
    // The system's package lists are empty or stale, and only root may refresh those.
    const ownLists = ['-o', `Dir::State::Lists=${lists}`];
    await apt(...ownLists, 'update');
    await apt(...ownLists, ...download, ...packages);
  }

  for (const file of await readdir(archives)) {
    if (file.endsWith('.deb')) await runProgram('dpkg', ['-x', join(archives, file), root]);
  }
  await rm(work, { recursive: true });
}

/** Every folder with a shared library: some packages keep theirs in a folder of their own. */
async function libraryPath(root: string): Promise<string> {
  const entries = await readdir(root, { recursive: true, withFileTypes: true });
  const libraries = entries.filter(({ name }) => /^lib.*\.so(\.|$)/.test(name));
  return [...new Set(libraries.map(({ parentPath }) => parentPath))].join(delimiter);
}
