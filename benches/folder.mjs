import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

/**
 * Runs `task` with the files written to a folder that is removed afterwards.
 * @template T
 * @param {Map<string, string> | ((folder: string) => Map<string, string>)} contents
 * @param {(folder: string, files: Map<string, string>) => T | Promise<T>} task
 */
export async function withFolder(contents, task) {
  const folder = mkdtempSync(join(tmpdir(), 'honecss-'));
  try {
    const files = typeof contents === 'function' ? contents(folder) : contents;
    for (const [name, text] of files) {
      mkdirSync(dirname(join(folder, name)), { recursive: true });
      writeFileSync(join(folder, name), text);
    }
    return await task(folder, files);
  } finally {
    rmSync(folder, { recursive: true });
  }
}
