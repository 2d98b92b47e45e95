// A project of 1,000 files, cut from the corpus, through `bundle` and `bundleAsync`.

import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import * as lightningcss from 'lightningcss';
import postcss from 'postcss';
import * as honecss from '../../js/index.mjs';
import { corpus, OLD_TARGETS } from '../corpus.mjs';
import { medianTimes, printTable } from '../measure.mjs';

const SOURCES = ['bootstrap-5', 'fomantic', 'pico', 'foundation'];
const SECTIONS = 20;
const SHARED = 19;
const COMPONENTS = 48;

/**
 * An entry imports the sections, each section its components, and each component one of the shared files.
 * @returns {Map<string, string>}
 */
function project() {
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
      files.set(`section-${section}/${index}.css`, `@import "ROOT/shared/${taken % SHARED}.css";\n${nextRules()}`);
    }
  }
  return files;
}

/** @param {import('../index.mjs').Settings} settings */
export default async function bundle({ targets, sourceMap, budget }) {
  const root = mkdtempSync(join(tmpdir(), 'honecss-'));
  const files = new Map([...project()].map(([path, text]) => [join(root, path), text.replace('ROOT', root)]));
  for (const [path, text] of files) {
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(path, text);
  }
  const options = {
    filename: join(root, 'main.css'),
    minify: true,
    errorRecovery: true,
    sourceMap,
    targets: { none: undefined, corpus: corpus.find(({ set }) => set === 'current')?.targets, old: OLD_TARGETS }[
      targets
    ],
  };
  /** @type {(specifier: string, importer: string) => string} */
  const toPath = (specifier, importer) => resolve(dirname(importer), specifier);
  /** @type {Record<string, import('../../index.d.ts').Resolver | undefined>} */
  const resolvers = {
    'no resolver': undefined,
    'resolver from memory': {
      resolve: async (...request) => toPath(...request),
      read: async (path) => files.get(path) ?? '',
    },
    'resolver with readFileSync': { resolve: toPath, read: (path) => readFileSync(path, 'utf8') },
    'resolver with readFile': {
      resolve: async (...request) => toPath(...request),
      read: (path) => readFile(path, 'utf8'),
    },
  };

  const rows = [['Call', 'honecss', 'lightningcss']];
  /** @type {(name: string, call: (tool: Record<'bundle' | 'bundleAsync', (options: any) => unknown>) => unknown) => Promise<void>} */
  const measure = async (name, call) => {
    const [ours, theirs] = await medianTimes([() => call(honecss), () => call(lightningcss)], budget);
    rows.push([name, ours.toFixed(1), `${(theirs / ours).toFixed(1)}x`]);
  };
  try {
    await measure('bundle', (tool) => tool.bundle(options));
    for (const [name, resolver] of Object.entries(resolvers)) {
      await measure(`bundleAsync, ${name}`, (tool) => tool.bundleAsync({ ...options, resolver }));
    }
  } finally {
    rmSync(root, { recursive: true });
  }
  const size = ([...files.values()].join('').length / 1e6).toFixed(1);
  printTable(
    `${files.size} files, ${size} MB (targets: ${targets}): ours in ms, and lightningcss's as a multiple of ours`,
    rows,
  );
}
