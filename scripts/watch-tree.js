import { readdirSync, statSync, watch } from 'node:fs';
import { join } from 'node:path';

/**
 * Calls `onChange` with the path of anything that changes under `folder`, at any depth.
 * On Linux, Node.js 20's own `recursive` option stops seeing a file that an editor saves by renaming.
 */
export function watchTree(folder, onChange) {
  const watchers = new Map();

  /** Watches `path` if it is a folder, and returns all that is under it. */
  function add(path) {
    watchers.get(path)?.close();
    watchers.delete(path);
    try {
      if (!statSync(path).isDirectory()) return [];
      const watcher = watch(path, { persistent: false }, (_, name) => {
        const changed = join(path, name ?? '');
        // A new folder may have been filled before it was watched.
        for (const each of [changed, ...add(changed)]) onChange(each);
      });
      watchers.set(path, watcher);
      const children = readdirSync(path).map((name) => join(path, name));
      return [...children, ...children.flatMap(add)];
    } catch (error) {
      if (error.code === 'ENOENT') return [];
      throw error;
    }
  }

  add(folder);
}
