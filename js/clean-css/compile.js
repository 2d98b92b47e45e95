'use strict';

// One call of the core, and its result in clean-css's shape.

const { basename, isAbsolute, relative } = require('node:path');
const native = require('../native.js');
const { toError, toResult } = require('../results.js');
const { Files } = require('./files.js');
const { ANONYMOUS, isRemote } = require('./inputs.js');

/**
 * @typedef {import('./index.d.ts').Output} Output
 * @typedef {import('./inputs.js').Input} Input
 * @typedef {import('../../index.d.ts').Warning} Warning
 */

/** How much of a statement a message quotes, on each side of its position. */
const REACH = 60;

/**
 * @param {Input[]} group The inputs to join.
 * @param {Input[]} inputs All that were given, since one may import another.
 * @param {import('./settings.js').Settings} settings
 * @param {import('./files.js').Downloads | null} downloads `null` for a synchronous call.
 * @returns {{output: Output, wanted: string[]}} The output is final only if no download is wanted.
 */
function compile(group, inputs, settings, downloads) {
  const start = Date.now();
  const files = new Files(group, inputs, settings, downloads);
  const hasRemoteFiles = Boolean(downloads?.size) || inputs.some(({ path }) => isRemote(path));
  const reply = native.cleanCss(
    JSON.stringify(settings.options),
    JSON.stringify({ ...settings.core, entry: files.entry(), hostRebases: hasRemoteFiles || settings.rebasesToRoot }),
    (specifier, importer) => files.load(specifier, importer),
    (url, file) => files.rebase(url, file),
  );
  const { code, map, warnings } = typeof reply === 'string' ? failed(reply) : toResult(reply);
  const describe = describer(files);
  const isError = (/** @type {Warning} */ { type }) => type === 'ResolverError' || type === 'InvalidEncoding';
  const styles = code.toString();
  const [originalSize, minifiedSize] = [files.size(), styles.length];
  const efficiency = originalSize && 1 - minifiedSize / originalSize;
  const output = {
    ...(map && { sourceMap: sourceMapOf(map, settings.inlineSources) }),
    styles,
    stats: { efficiency, minifiedSize, originalSize, timeSpent: Date.now() - start },
    errors: warnings.filter(isError).map(describe),
    inlinedStylesheets: files.inlined(),
    warnings: [
      ...settings.warnings,
      ...files.warnings,
      ...warnings.filter((warning) => !isError(warning) && !isUnknownPseudo(warning)).map(describe),
    ],
  };
  return { output: /** @type {Output} */ (output), wanted: [...files.wanted] };
}

/**
 * Input over a limit gives no styles, and one error.
 * @param {string} reply
 */
function failed(reply) {
  const { message, fileName = '', loc } = /** @type {import('../../index.d.ts').BundleError} */ (toError(reply));
  const error = { type: 'ResolverError', message, loc: { line: 1, column: 1, ...loc, filename: fileName } };
  return { code: '', map: null, warnings: [error] };
}

/**
 * It is kept, and clean-css says nothing of it either.
 * @param {Warning} warning
 */
const isUnknownPseudo = ({ value }) => /^UnsupportedPseudo/.test(Object(value).type);

/**
 * A message quotes the statement. html-minifier looks there for the template tags that it must protect.
 * @type {(files: InstanceType<typeof Files>) => (warning: Warning) => string}
 */
function describer(files) {
  /** @type {Map<string, string[]>} */
  const linesByFile = new Map();
  return ({ message, loc: { filename, line, column } }) => {
    const cause = message.replace('the errorRecovery option drops it', "compatibility: 'ie8' keeps it");
    if (!filename) return cause;
    if (!linesByFile.has(filename)) linesByFile.set(filename, files.textOf(filename).split(/\r\n?|\n/));
    const text = linesByFile.get(filename)?.[line - 1] ?? '';
    const before = text.slice(Math.max(0, column - 1 - REACH), column - 1).replace(/^.*[;{}]/s, '');
    const after = text.slice(column - 1, column - 1 + REACH).replace(/[;{}].*/s, '');
    const statement = `${before}${after}`.trim();
    return `${displayName(filename)}:${line}:${column}: ${cause}${statement && ` (at ${JSON.stringify(statement)})`}`;
  };
}

/** @param {string} path */
function displayName(path) {
  if (basename(path) === ANONYMOUS) return ANONYMOUS;
  return isAbsolute(path) ? relative('', path) : path;
}

/** @type {(json: Buffer, inlineSources: boolean) => import('./index.d.ts').SourceMap} */
function sourceMapOf(json, inlineSources) {
  const { version, sources, names, mappings, sourcesContent } = JSON.parse(json.toString());
  const named = sources.map((/** @type {string} */ name) => (basename(name) === ANONYMOUS ? ANONYMOUS : name));
  const map = { version, sources: named, names, mappings, ...(inlineSources && { sourcesContent }) };
  return { toJSON: () => structuredClone(map), toString: () => JSON.stringify(map) };
}

module.exports = { compile };
