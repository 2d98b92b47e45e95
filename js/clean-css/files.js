'use strict';

// Answers src/clean_css/host.rs: which imports to inline, what they hold, and where URLs point.

const { readFileSync, statSync } = require('node:fs');
const { dirname, join, relative, resolve, sep } = require('node:path');
const querystring = require('node:querystring');
const { isRemote } = require('./inputs.js');

/**
 * `path` and `contents` inline a file. `url` keeps the import. `error` reports it.
 * @typedef {{path?: string, contents?: string | Uint8Array, url?: string, error?: string}} Loaded
 * @typedef {Map<string, Loaded>} Downloads By the URL that was asked for.
 * @typedef {import('./inputs.js').Input} Input
 */

const HAS_ORIGIN = /^([a-z][a-z\d+.-]*:|\/\/)/i;
const MAP_COMMENT = /\/\*[#@] sourceMappingURL=([^\s*]+)\s*\*\/\s*$/;

class Files {
  /** @type {string[]} */
  warnings = [];
  /** @type {Set<string>} Remote files to download for the next round. */
  wanted = new Set();
  /** @type {Map<string, {styles: string | Uint8Array, loaded: Loaded}>} */
  #opened = new Map();

  /**
   * @param {Input[]} group
   * @param {Input[]} inputs
   * @param {import('./settings.js').Settings} settings
   * @param {Downloads | null} downloads
   */
  constructor(group, inputs, settings, downloads) {
    this.group = group;
    this.given = new Map(inputs.map((input) => [input.path, input]));
    this.settings = settings;
    this.downloads = downloads;
  }

  /** The stylesheet that imports the inputs, by their indexes. */
  entry() {
    return this.group.map((_, index) => `@import "${index}";`).join('');
  }

  /** @type {(specifier: string, importer: string) => Loaded} */
  load(specifier, importer) {
    try {
      if (importer === '') return this.#loadInput(this.group[Number(specifier)]);
      if (isRemote(importer)) return this.#loadRemote(new URL(specifier, importer).href);
      return HAS_ORIGIN.test(specifier) ? this.#loadRemote(specifier) : this.#loadLocal(specifier, importer);
    } catch (cause) {
      const name = importer === '' ? this.group[Number(specifier)].name : specifier;
      const { code, message } = /** @type {NodeJS.ErrnoException} */ (cause);
      return { error: `Cannot read ${JSON.stringify(name)}: ${code === 'ENOENT' ? 'it is missing' : message}` };
    }
  }

  /** @type {(url: string, file: string) => string | null} */
  rebase(url, file) {
    if (/^(#|$|[a-z][a-z\d+.-]*:)/i.test(url)) return null;
    if (isRemote(file)) return absoluteUrl(url, file);
    const { rebasesToRoot, root = '' } = this.settings;
    if (!rebasesToRoot || /^[/?]/.test(url)) return null;
    const [, path, suffix] = /** @type {string[]} */ (/^([^?#]*)(.*)$/s.exec(url));
    return join('/', urlOf(relative(root, dirname(file))), path).replaceAll(sep, '/') + suffix;
  }

  /** @param {string} path */
  textOf(path) {
    const styles = this.#opened.get(path)?.styles ?? '';
    return typeof styles === 'string' ? styles : new TextDecoder(encodingOf(styles)).decode(styles);
  }

  size() {
    return [...this.#opened.keys()].reduce((sum, path) => sum + this.textOf(path).length, 0);
  }

  inlined() {
    return [...this.#opened.keys()].filter((path) => !this.given.get(path)?.isAnonymous);
  }

  /** @param {Input} input */
  #loadInput({ path, styles }) {
    return styles === undefined && isRemote(path) ? this.#loadRemote(path) : this.#open(path);
  }

  /** @type {(specifier: string, importer: string) => Loaded} */
  #loadLocal(specifier, importer) {
    const { root = '', inlines, options } = this.settings;
    const folder = specifier.startsWith('/') ? resolve(root) : dirname(importer);
    // Tools write paths where URLs belong, so the specifier is tried as both.
    const candidates = [pathOf(specifier), specifier].map((path) => join(folder, path));
    const path = candidates.find((each) => this.given.has(each) || isFile(each)) ?? candidates[0];
    if (inlines(path)) return this.#open(path);
    if (!options.rebaseUrls || specifier.startsWith('/')) return { url: this.rebase(specifier, importer) ?? specifier };
    return { url: urlOf(relative(options.rebaseUrls, candidates[0])) + specifier.replace(/^[^?#]*/, '') };
  }

  /** @type {(url: string) => Loaded} */
  #loadRemote(url) {
    if (!isRemote(url) || !this.settings.inlines(url)) return { url };
    if (this.given.get(url)?.styles !== undefined) return this.#open(url);
    if (!this.downloads) {
      this.warnings.push(`The remote @import of ${JSON.stringify(url)} stays: inlining needs a callback or a promise`);
      return { url };
    }
    const { path, contents, error } = this.downloads.get(url) ?? {};
    if (path !== undefined) return this.#open(path, contents);
    if (error === undefined) this.wanted.add(url);
    return { url, error: error && `Cannot download ${JSON.stringify(url)}: ${error}` };
  }

  /** @type {(path: string, downloaded?: string | Uint8Array) => Loaded} */
  #open(path, downloaded) {
    let file = this.#opened.get(path);
    if (!file) {
      const styles = downloaded ?? this.given.get(path)?.styles ?? readRegularFile(path);
      file = { styles, loaded: { path, contents: styles } };
      this.#opened.set(path, file);
      if (this.settings.options.sourceMap) file.loaded.contents = withInlineMap(styles, this.#inputMapOf(path));
    }
    return file.loaded;
  }

  /**
   * The one given for the file, or else the local one that its comment names.
   * @param {string} path
   */
  #inputMapOf(path) {
    const given = this.given.get(path)?.sourceMap;
    if (given) return typeof given === 'string' || Buffer.isBuffer(given) ? given : JSON.stringify(given);
    const url = MAP_COMMENT.exec(this.textOf(path).slice(-2048))?.[1];
    if (!url || HAS_ORIGIN.test(url) || isRemote(path)) return null;
    try {
      const map = JSON.parse(textOfMap(readRegularFile(join(dirname(path), pathOf(url)))));
      const isAnchored = HAS_ORIGIN.test(map.sourceRoot ?? '') || map.sourceRoot?.startsWith('/');
      return JSON.stringify(isAnchored ? map : { ...map, sourceRoot: `${dirname(url)}/${map.sourceRoot ?? ''}` });
    } catch (cause) {
      this.warnings.push(`The input source map ${JSON.stringify(url)} is ignored: ${Object(cause).message}`);
      return null;
    }
  }
}

/** @param {string} path */
const isFile = (path) => statSync(path, { throwIfNoEntry: false })?.isFile();

/**
 * Opening a pipe could wait for ever, and a device may never end.
 * @param {string} path
 */
function readRegularFile(path) {
  if (!statSync(path).isFile()) throw new Error('it is not a regular file');
  return readFileSync(path);
}

/**
 * That is how the core takes a map for one file of a bundle.
 * @type {(styles: string | Uint8Array, map: string | Buffer | null) => string | Uint8Array}
 */
function withInlineMap(styles, map) {
  if (map === null) return styles;
  const comment = `\n/*# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString('base64')} */`;
  if (typeof styles === 'string') return styles + comment;
  const encoding = encodingOf(styles);
  if (encoding !== 'utf-8') return new TextDecoder(encoding).decode(styles) + comment;
  return Buffer.concat([styles, Buffer.from(comment)]);
}

/**
 * By the byte order mark.
 * @param {Uint8Array} bytes
 */
function encodingOf([first, second]) {
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  return first === 0xfe && second === 0xff ? 'utf-16be' : 'utf-8';
}

/** @param {Uint8Array} bytes */
const textOfMap = (bytes) => new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);

/** @type {(url: string, base: string) => string | null} */
function absoluteUrl(url, base) {
  try {
    return new URL(url, base).href;
  } catch {
    // A browser cannot load it either.
    return null;
  }
}

/** @param {string} url */
const pathOf = (url) => querystring.unescape(url.replace(/[?#].*/s, ''));

/** @param {string} path */
const urlOf = (path) => path.replaceAll(sep, '/').replace(/[%#?]/g, encodeURIComponent);

module.exports = { Files };
