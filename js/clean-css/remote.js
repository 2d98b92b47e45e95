'use strict';

// Downloads a remote import, within limits.

const { isRemote } = require('./inputs.js');

const MAX_REDIRECTS = 5;
const MAX_BYTES = 16 << 20;
/** It also ends a server that makes up new imports for ever. */
const MAX_REMOTE_FILES = 100;

/**
 * @typedef {import('./settings.js').Settings} Settings
 * @typedef {import('./files.js').Loaded} Loaded
 */

/**
 * It never rejects. The `path` is the URL after redirects, which is the base of the file's own URLs.
 * @type {(url: string, settings: Settings) => Promise<Loaded>}
 */
async function download(url, settings) {
  const controller = new AbortController();
  /** @type {NodeJS.Timeout | undefined} */
  let timer;
  /** @type {Promise<Loaded>} */
  const timeout = new Promise((resolve) => {
    timer = setTimeout(() => resolve({ error: `it took more than ${settings.timeout} ms` }), settings.timeout);
  });
  try {
    return await Promise.race([
      settings.fetch ? askUser(url, settings) : get(url, settings, controller.signal),
      timeout,
    ]);
  } catch (cause) {
    return { error: Object(cause).message || String(cause) };
  } finally {
    clearTimeout(timer);
    controller.abort();
  }
}

/** @type {(url: string, settings: Settings) => Promise<Loaded>} */
function askUser(url, { fetch, request, timeout }) {
  return new Promise((resolve, reject) => {
    fetch?.(url, request, timeout, (error, body) =>
      error ? reject(error) : resolve({ path: url, contents: Buffer.isBuffer(body) ? body : String(body ?? '') }),
    );
  });
}

/** @type {(url: string, settings: Settings, signal: AbortSignal) => Promise<Loaded>} */
async function get(first, settings, signal) {
  let url = new URL(first);
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const isOwnOrigin = url.origin === new URL(first).origin;
    const response = await send(url, isOwnOrigin ? settings.request : withoutCredentials(settings.request), signal);
    const { statusCode = 0, headers } = response;
    if (statusCode === 200) return { path: url.href, contents: await bodyOf(response) };
    response.destroy();
    if (statusCode < 300 || statusCode > 399 || !headers.location) throw new Error(`the status is ${statusCode}`);
    url = new URL(headers.location, url);
    if (!isRemote(url.href) || !settings.inlines(url.href)) {
      throw new Error(`it redirects to ${url.href}, which the inline option does not allow`);
    }
  }
  throw new Error(`it redirects more than ${MAX_REDIRECTS} times`);
}

/** @type {(request: Settings['request']) => Settings['request']} */
function withoutCredentials({ auth: _auth, headers = {}, ...rest }) {
  const harmless = Object.entries(headers).filter(([name]) => !/^(authorization|cookie)$/i.test(name));
  return { ...rest, headers: Object.fromEntries(harmless) };
}

/** @type {(url: URL, request: Settings['request'], signal: AbortSignal) => Promise<import('node:http').IncomingMessage>} */
function send(url, request, signal) {
  // A host among the options is a proxy, which is asked for the whole URL.
  const isProxied = Boolean(request.hostname ?? request.host);
  const protocol = isProxied ? (request.protocol ?? 'http:') : url.protocol;
  // These take long to load, and few callers need them.
  const client = protocol === 'https:' ? require('node:https') : require('node:http');
  return new Promise((resolve, reject) => {
    const outgoing = isProxied
      ? client.get({ ...request, path: url.href, headers: { host: url.host, ...request.headers }, signal }, resolve)
      : client.get(url, { ...request, signal }, resolve);
    outgoing.on('error', reject);
  });
}

/** @param {import('node:http').IncomingMessage} response */
async function bodyOf(response) {
  const { 'content-type': type = '', 'content-encoding': encoding = 'identity' } = response.headers;
  if (/^text\/html/i.test(type)) throw new Error('it is HTML, not CSS');
  if (encoding !== 'identity') throw new Error(`it is compressed with ${encoding}`);
  const chunks = [];
  let size = 0;
  for await (const chunk of response) {
    size += chunk.length;
    if (size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES >> 20} MiB`);
    chunks.push(chunk);
  }
  const bytes = Buffer.concat(chunks);
  const charset = /charset="?([\w-]+)/i.exec(type)?.[1];
  const hasByteOrderMark = /^(efbbbf|fffe|feff)/.test(bytes.toString('hex', 0, 3));
  return charset && !hasByteOrderMark ? new TextDecoder(charset).decode(bytes) : bytes;
}

module.exports = { download, MAX_REMOTE_FILES };
