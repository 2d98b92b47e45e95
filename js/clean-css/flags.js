'use strict';

// The flags of `honecss-cleancss`: those of clean-css-cli 5, and the ones of version 3 that it does not reuse.

const { existsSync } = require('node:fs');

/**
 * @typedef {import('./index.d.ts').Options & CommandOptions} Flags
 * @typedef {{output?: string, batchSuffix?: string, inputSourceMap?: string, help?: boolean, version?: boolean}} CommandOptions
 * @typedef {[names: string, value: string, description: string, read: (value: string) => Flags]} Flag
 */

class UsageError extends Error {}

/** @param {string} text */
function number(text) {
  if (!/^-?\d+(\.\d+)?$/.test(text)) throw new UsageError(`Expected a number, but got ${JSON.stringify(text)}`);
  return Number(text);
}

/** @type {Flag[]} */
const FLAGS = [
  ['-o, --output', 'FILE', 'Write here; with --batch, into this folder', (output) => ({ output })],
  ['-b, --batch', '', 'Minify each file on its own', () => ({ batch: true })],
  ['--batch-suffix', 'TEXT', 'What --batch adds to each name [-min]', (batchSuffix) => ({ batchSuffix })],
  ['-c, --compatibility', 'MODE', 'ie7 to ie11, and switches', (compatibility) => ({ compatibility })],
  ['-f, --format', 'FORMAT', 'beautify, keep-breaks, or switches', (format) => ({ format })],
  ['--inline', 'RULES', 'Which imports to inline [local]', (inline) => ({ inline })],
  [
    '-t, --inline-timeout, --timeout',
    'SECONDS',
    'For each download [5]',
    (text) => ({ inlineTimeout: Math.round(number(text) * 1000) }),
  ],
  ['--with-rebase', '', "Make URLs start from the output's folder", () => ({ rebase: true })],
  ['--source-map', '', 'Write a source map beside the output', () => ({ sourceMap: true })],
  ['--source-map-inline-sources', '', 'Put the sources in the map', () => ({ sourceMapInlineSources: true })],
  ['--input-source-map', 'FILE', "The input's own map", (inputSourceMap) => ({ inputSourceMap, sourceMap: true })],
  ['-d, --debug', '', 'Report sizes and time', () => ({ debug: true })],
  ['--keep-line-breaks', '', 'As --format keep-breaks', () => ({ keepBreaks: true })],
  ['-r, --root', 'DIR', 'The folder that / stands for', (root) => ({ root })],
  ['--rounding-precision', 'N', 'Round px to N places', (text) => ({ roundingPrecision: number(text) })],
  ['--s0', '', 'Keep no /*! */ comment', () => ({ keepSpecialComments: 0 })],
  ['--s1', '', 'Keep the first /*! */ comment', () => ({ keepSpecialComments: 1 })],
  ['-s, --skip-import', '', 'As --inline none', () => ({ processImport: false })],
  [
    '--skip-import-from',
    'RULES',
    'Inline local files but these',
    (rules) => ({ processImportFrom: rules.split(',').map((rule) => `!${rule}`) }),
  ],
  ['--skip-rebase', '', 'Leave URLs as written', () => ({ rebase: false })],
  ['--skip-advanced', '', 'As -O1', () => ({ advanced: false })],
  ['--skip-aggressive-merging', '', 'As -O2 overrideProperties:off', () => ({ aggressiveMerging: false })],
  ['--skip-media-merging', '', 'As -O2 mergeMedia:off', () => ({ mediaMerging: false })],
  ['--skip-restructuring', '', 'As -O2', () => ({ restructuring: false })],
  ['--skip-shorthand-compacting', '', 'As -O2 mergeIntoShorthands:off', () => ({ shorthandCompacting: false })],
  ['--semantic-merging', '', 'Only warns: it can change meaning', () => ({ semanticMerging: true })],
  ['-h, --help', '', 'Print this', () => ({ help: true })],
  ['-v, --version', '', 'Print the version', () => ({ version: true })],
];

const HELP = [
  'Usage: honecss-cleancss [options] [FILE...]\n',
  ...[['-O0, -O1, -O2', '[SWITCHES]', 'The level, as in -O2 mergeMedia:off [-O1]'], ...FLAGS].map(
    ([names, value, description]) => `  ${`${names} ${value}`.padEnd(42)}${description}`,
  ),
].join('\n');

/** @type {(args: string[]) => {flags: Flags, paths: string[]}} */
function readFlags(args) {
  const rest = [...args];
  /** @type {Flags} */
  const flags = {};
  const paths = [];
  for (let argument = rest.shift(); argument !== undefined; argument = rest.shift()) {
    if (argument === '--') paths.push(...rest.splice(0));
    else if (!argument.startsWith('-')) paths.push(argument);
    else if (argument.startsWith('-O')) flags.level = { ...Object(flags.level), ...readLevel(argument, rest) };
    else Object.assign(flags, readFlag(argument, rest));
  }
  return { flags, paths };
}

/** @type {(argument: string, rest: string[]) => Flags} */
function readFlag(argument, rest) {
  const [, name, attached] = /^(--[^=]+)=(.*)$/s.exec(argument) ?? /^(-\w)(.+)$/s.exec(argument) ?? ['', argument];
  const [, takes, , read] = FLAGS.find(([names]) => names.split(', ').includes(name)) ?? [];
  if (!read) throw new UsageError(`Unknown option ${name}. See honecss-cleancss --help`);
  if (!takes && attached !== undefined) throw new UsageError(`${name} takes no value`);
  const value = takes ? (attached ?? rest.shift()) : '';
  if (value === undefined) throw new UsageError(`${name} needs a value: ${takes}`);
  return read(value);
}

/** @type {(argument: string, rest: string[]) => object} */
function readLevel(argument, rest) {
  const level = argument.slice(2) || rest.shift() || '';
  if (!/^[012]$/.test(level)) throw new UsageError('Expected -O0, -O1 or -O2');
  const hasSwitches = /^\w{2,}:(?!\/\/)/.test(rest[0] ?? '') && !existsSync(rest[0]);
  return { [level]: hasSwitches ? rest.shift() : true };
}

module.exports = { HELP, readFlags, UsageError };
