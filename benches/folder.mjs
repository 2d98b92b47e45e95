import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * Runs `task` with the files written to a folder that is removed afterwards.
 * @template T
 * @param {Map<string, string>} files
 * @param {(folder: string) => T | Promise<T>} task
 */
export async function withFolder(files, task) {
  const folder = mkdtempSync(join(tmpdir(), 'honecss-'));
  try {
    for (const [name, text] of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return await task(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
