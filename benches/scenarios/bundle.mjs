// A project of 1,000 files, cut from the corpus, through `bundle` and `bundleAsync`.

import { readFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import postcss from 'postcss';
import { corpus, targetsFor } from '../corpus.mjs';
import { withFolder } from '../folder.mjs';
import { printRaces, race } from '../measure.mjs';
import { LIBRARIES } from '../tools.mjs';

const SOURCES = ['bootstrap-5', 'fomantic', 'pico', 'foundation'];
const SECTIONS = 20;
const SHARED = 19;
const COMPONENTS = 48;

/**
 * An entry imports the sections, each section its components, and each component one of the shared files.
 * @param {string} root
 * @returns {Map<string, string>}
 */
function project(root) {
  const sheets = corpus.filter(({ name }) => SOURCES.includes(name)).map(({ code }) => postcss.parse(code.toString()));
  const rules = sheets.flatMap((sheet) => sheet.nodes.filter((node) => 'nodes' in node && node.nodes).map(String));
  const leaves = SHARED + SECTIONS * COMPONENTS;
  let taken = 0;
  const nextRules = () => rules.slice((taken * rules.length) / leaves, (++taken * rules.length) / leaves).join('\n\n');
  /** @type {(count: number, path: (index: number) => string) => string} */
  const imports = (count, path) => Array.from({ length: count }, (_, index) => `@import "${path(index)}";\n`).join('');

  const files = new Map([['main.css', imports(SECTIONS, (section) => `./section-${section}/index.css`)]]);
  for (let index = 0; index < SHARED; index++) files.set(`shared/${index}.css`, nextRules());
  for (let section = 0; section < SECTIONS; section++) {
    files.set(
      `section-${section}/index.css`,
      imports(COMPONENTS, (index) => `./${index}.css`),
    );
    for (let index = 0; index < COMPONENTS; index++) {
      // Lightning CSS does not normalise `..`, so across folders it would read a shared file many times.
      const shared = JSON.stringify(join(root, `shared/${taken % SHARED}.css`));
      files.set(`section-${section}/${index}.css`, `@import ${shared};\n${nextRules()}`);
    }
  }
  return files;
}

/**
 * @param {Map<string, string>} texts By absolute path.
 * @returns {Record<string, import('../../index.d.ts').Resolver>}
 */
function resolversOf(texts) {
  /** @type {(specifier: string, importer: string) => string} */
  const toPath = (specifier, importer) => resolve(dirname(importer), specifier);
  /** @type {(specifier: string, importer: string) => Promise<string>} */
  const toPathLater = async (specifier, importer) => toPath(specifier, importer);
  return {
    'from memory': { resolve: toPathLater, read: async (path) => texts.get(path) ?? '' },
    'with readFileSync': { resolve: toPath, read: (path) => readFileSync(path, 'utf8') },
    'with readFile': { resolve: toPathLater, read: (path) => readFile(path, 'utf8') },
  };
}

/** @param {import('../index.mjs').Settings} settings */
export function raceBundles({ targets, sourceMap, budget }) {
  return withFolder(project, async (root, files) => {
    const filename = join(root, 'main.css');
    const options = { filename, minify: true, errorRecovery: true, sourceMap, targets: targetsFor(targets) };
    const raceAsync = (/** @type {object | undefined} */ resolver) =>
      race(LIBRARIES, (library) => library.bundleAsync({ ...options, resolver }), budget);

    const sync = await race(LIBRARIES, (library) => library.bundle(options), budget);
    const withoutResolver = await raceAsync(undefined);
    const texts = new Map([...files].map(([path, text]) => [join(root, path), text]));
    /** @type {Record<string, import('../measure.mjs').Race>} */
    const withResolvers = {};
    for (const [name, resolver] of Object.entries(resolversOf(texts))) {
      withResolvers[`bundleAsync, resolver ${name}`] = await raceAsync(resolver);
    }
    return { sync, withoutResolver, withResolvers, files };
  });
}

/** @param {import('../index.mjs').Settings} settings */
export default async function bundle(settings) {
  const { sync, withoutResolver, withResolvers, files } = await raceBundles(settings);
  const size = ([...files.values()].join('').length / 1e6).toFixed(1);
  printRaces(`${files.size} files, ${size} MB (targets: ${settings.targets})`, {
    bundle: sync,
    'bundleAsync, no resolver': withoutResolver,
    ...withResolvers,
  });
}
