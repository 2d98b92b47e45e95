// The stylesheets that the benchmarks and the browser tests run on, from pinned npm packages.

import { readFileSync } from 'node:fs';

/** @type {(major: number, minor?: number) => number} */
const version = (major, minor = 0) => (major << 16) | (minor << 8);

const TARGETS = {
  classic: { chrome: version(95) },
  current: { chrome: version(111), firefox: version(114), safari: version(16, 4) },
};

export const OLD_TARGETS = { chrome: version(80), firefox: version(78), safari: version(13) };

/** @type {[name: string, set: keyof typeof TARGETS, path: string][]} */
const FILES = [
  ['bootstrap-4', 'classic', 'bootstrap4/dist/css/bootstrap.css'],
  ['animate', 'classic', 'animate.css/animate.css'],
  ['tailwind', 'classic', 'tailwindcss/dist/tailwind.css'],
  ['bootstrap-5', 'current', 'bootstrap/dist/css/bootstrap.css'],
  ['bulma', 'current', 'bulma/css/bulma.css'],
  ['daisyui', 'current', 'daisyui/daisyui.css'],
  ['fomantic', 'current', 'fomantic-ui-css/semantic.css'],
  ['pico', 'current', '@picocss/pico/css/pico.css'],
  ['foundation', 'current', 'foundation-sites/dist/css/foundation.css'],
  ['radix', 'current', '@radix-ui/themes/styles.css'],
];

export const corpus = FILES.map(([name, set, path]) => ({
  name,
  set,
  targets: TARGETS[set],
  code: readFileSync(new URL(`node_modules/${path}`, import.meta.url)),
}));

/** @param {string} pattern A regular expression for their names. */
export function corpusFiles(pattern) {
  const files = corpus.filter(({ name }) => new RegExp(pattern).test(name));
  if (files.length > 0) return files;
  throw new Error(`No file matches "${pattern}". There are: ${corpus.map(({ name }) => name).join(', ')}`);
}

/**
 * @param {'none' | 'corpus' | 'old'} setting
 * @param {Record<string, number>} own Input from outside the corpus takes the targets of its current set.
 */
export function targetsFor(setting, own = TARGETS.current) {
  return { none: undefined, corpus: own, old: OLD_TARGETS }[setting];
}
