import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, it } from 'node:test';
import { output } from '../../scripts/release/commands.mjs';

const INPUT = '.a { color: #ff0000; margin: 0px 0px }';
const MINIFIED = '.a{color:red;margin:0}';
const PRINT = `console.log(transform({ filename: 'a.css', code: Buffer.from('${INPUT}'), minify: true }).code.toString())`;

/** The environment of a user's shell: `npm test` exports settings that point at the checkout. */
export const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(package_|lifecycle_|config_local_prefix)/i.test(name)),
);

/** An empty folder that is removed when the suite ends. */
export function emptyFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'honecss-install-'));
  after(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Declares the tests that every way of installing must pass. */
export function itTransformsIn(cwd, env) {
  for (const [system, file, load] of [
    ['CommonJS', 'main.cjs', `const { transform } = require('honecss')`],
    ['ESM', 'main.mjs', `import { transform } from 'honecss'`],
  ]) {
    it(`runs transform from ${system}`, () => {
      writeFileSync(join(cwd, file), `${load};\n${PRINT};\n`);
      assert.equal(output(process.execPath, [file], { cwd, env }), MINIFIED);
    });
  }
}

/** The same, and the command, which needs the addon. */
export function itWorksIn(cwd, env) {
  itTransformsIn(cwd, env);

  it('runs npx honecss', () => {
    writeFileSync(join(cwd, 'a.css'), INPUT);
    assert.equal(output('npx', ['--offline', 'honecss', '--minify', 'a.css'], { cwd, env }), MINIFIED);
  });
}
