import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, posix } from 'node:path';
import { after, test } from 'node:test';
import { bundleAsync } from 'honecss';

const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'honecss-')));
after(() => rmSync(scratch, { recursive: true, force: true }));

/** Writes `{path: contents}` into a new folder, and returns it. An object is written as JSON. */
export function onDisk(files) {
  const root = mkdtempSync(join(scratch, 'project-'));
  for (const [path, contents] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), contents.constructor === Object ? JSON.stringify(contents) : contents);
  }
  return root;
}

/** A resolver over `{path: text}`, for which remote and root-relative URLs are external. */
export function inMemory(files) {
  return {
    resolve: (url, importer) => (/^(https:|\/)/.test(url) ? { external: url } : posix.join(dirname(importer), url)),
    read: (path) => files[path],
  };
}

/** Bundles `{path: text}` from its first file. It minifies but does not optimise, unless the options say otherwise. */
export function bundleOf(files, options) {
  const filename = Object.keys(files)[0];
  return bundleAsync({ filename, resolver: inMemory(files), minify: true, optimize: false, ...options });
}

/** One test for rows of `[files, expected, options?]`. `options.warns` lists patterns for the warnings. */
export function bundleTable(name, rows, shared) {
  test(name, async () => {
    for (const [files, expected, options] of rows) {
      const { warns = [], ...settings } = { ...shared, ...options };
      const { code, warnings } = await bundleOf(files, settings);
      assert.equal(code.toString(), expected, `${JSON.stringify(files)}\nexpected ${expected}\n but got ${code}`);
      assert.equal(warnings.length, warns.length, JSON.stringify({ files, warnings }));
      for (const [index, pattern] of warns.entries()) assert.match(warnings[index].message, pattern);
    }
  });
}
