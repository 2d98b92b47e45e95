'use strict';

// The options of clean-css 5 and 3, read once.

const { statSync } = require('node:fs');
const { dirname, resolve, sep } = require('node:path');
const { readCompatibility } = require('./compatibility.js');
const { readFormat } = require('./format.js');
const { isRemote } = require('./inputs.js');
const { readLevels, VERSION_3 } = require('./levels.js');
const { countOf, entriesOf } = require('./switches.js');

const DEFAULT_TIMEOUT = 5000;

const KNOWN = new Set([
  ...['batch', 'compatibility', 'fetch', 'format', 'inline', 'inlineRequest', 'inlineTimeout', 'level', 'rebase'],
  ...['rebaseTo', 'returnPromise', 'sourceMap', 'sourceMapInlineSources'],
  ...['advanced', 'debug', 'inliner', 'keepBreaks', 'keepSpecialComments', 'processImport', 'processImportFrom'],
  ...['relativeTo', 'root', 'roundingPrecision', 'target', ...Object.keys(VERSION_3)],
]);

/** @typedef {ReturnType<typeof readOptions>} Settings */

/** @param {import('./index.d.ts').Options} options */
function readOptions(options) {
  /** @type {string[]} */
  const warnings = [];
  const ignore = (/** @type {string} */ name) => warnings.push(`The option ${name} has no effect`);
  for (const [name, value] of entriesOf(options)) {
    if (!KNOWN.has(name) && value !== false && value.length !== 0) ignore(name);
  }
  const { passes, precision, specialComments } = readLevels(options, warnings);
  const { targets, ieHacks, spelling, passesOff } = readCompatibility(options.compatibility, ignore);
  const layout = { ...readFormat(options.format ?? (options.keepBreaks && 'keep-breaks'), ignore), ...spelling };
  const outputFolder = outputFolderOf(options);
  const rebasesToRoot = options.rebase !== false && !outputFolder && Boolean(options.root);
  const rebaseTo = outputFolder ?? options.relativeTo ?? (options.rebase ? '' : undefined);
  const rebases = options.rebase !== false && !rebasesToRoot && rebaseTo !== undefined;
  return {
    warnings,
    /** As src/json/options.rs takes them. */
    options: {
      errorRecovery: true,
      nonStandard: { deepSelectorCombinator: true },
      targets,
      optimize: { ...passes, ...Object.fromEntries(passesOff.map((pass) => [pass, false])) },
      sourceMap: Boolean(options.sourceMap),
      projectRoot: resolve(outputFolder ?? ''),
      rebaseUrls: rebases && resolve(rebaseTo),
    },
    /** As src/clean_css/mod.rs takes them. */
    core: { layout, precision, specialComments, ieHacks, hoistImports: Boolean(targets) },
    rebasesToRoot,
    root: options.root,
    relativeTo: options.relativeTo ?? options.root,
    inlines: inlineTest(inlineRulesOf(options)),
    /** @type {import('node:http').RequestOptions} */
    request: options.inlineRequest ?? options.inliner?.request ?? {},
    timeout: countOf(options.inlineTimeout ?? options.inliner?.timeout) ?? DEFAULT_TIMEOUT,
    fetch: options.fetch,
    inputMap: typeof options.sourceMap === 'string' ? options.sourceMap : null,
    inlineSources: Boolean(options.sourceMapInlineSources),
    batch: Boolean(options.batch),
    returnPromise: Boolean(options.returnPromise),
  };
}

/** @param {import('./index.d.ts').Options} options */
function outputFolderOf({ rebaseTo, target }) {
  if (rebaseTo || !target) return rebaseTo || undefined;
  const isFolder = /[/\\]$/.test(target) || statSync(target, { throwIfNoEntry: false })?.isDirectory();
  return isFolder ? target : dirname(target);
}

/** @type {(options: import('./index.d.ts').Options) => string[]} */
function inlineRulesOf({ inline, processImport, processImportFrom }) {
  if (inline === false || (inline === undefined && processImport === false)) return [];
  const given = inline ?? processImportFrom;
  const rules = typeof given === 'string' ? given.split(',') : Array.isArray(given) ? given : ['local'];
  // Exceptions alone do not ask for downloads.
  return rules.length > 0 && rules.every((rule) => rule.startsWith('!')) ? ['local', ...rules] : rules;
}

/**
 * Whether to inline the file at a URL or an absolute path. A rule that starts with `!` wins.
 * @type {(rules: string[]) => (address: string) => boolean}
 */
function inlineTest(rules) {
  const denied = rules.filter((rule) => rule.startsWith('!')).map((rule) => rule.slice(1));
  const allowed = rules.filter((rule) => !rule.startsWith('!') && rule !== 'none');
  return (address) => {
    const matches = (/** @type {string} */ rule) =>
      rule === 'all' || (isRemote(address) ? namesUrl : namesPath)(rule, address);
    return allowed.some(matches) && !denied.some(matches);
  };
}

/** @type {(rule: string, path: string) => boolean} */
const namesPath = (rule, path) => rule === 'local' || isWithin(path, resolve(rule), sep);

/** @type {(rule: string, address: string) => boolean} */
function namesUrl(rule, address) {
  const { hostname, host, origin, pathname } = new URL(address);
  const places = [hostname, host, origin].map((start) => start + pathname);
  return rule === 'remote' || (rule !== 'local' && places.some((place) => isWithin(place, rule, '/')));
}

/** @type {(place: string, outer: string, separator: string) => boolean} */
const isWithin = (place, outer, separator) =>
  `${place}${separator}`.startsWith(outer.endsWith(separator) ? outer : outer + separator);

module.exports = { readOptions };
