import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { after, test } from 'node:test';
import CleanCSS from 'honecss/clean-css';
import { assertOutput } from './support/clean-css.mjs';

const redirect = (location) => (response) => response.writeHead(302, { location }).end();
const typed = (type, body) => (response) => response.writeHead(200, { 'content-type': type }).end(body);

const ROUTES = {
  '/a.css': (response) => response.end('a { top: 0 }'),
  '/lib/b.css': (response) => response.end('@import "../a.css";b{background:url(b.png),url(/c.png),url(#d)}'),
  '/moved': redirect('/lib/b.css'),
  '/loop': redirect('/loop'),
  '/away': (response) => redirect(`${other.origin}/a.css`)(response),
  '/local.css': (response) => response.end('@import "file:///a.css";'),
  '/latin.css': typed('text/css; charset=iso-8859-1', Buffer.from('a{content:"\xe9"}', 'latin1')),
  '/page': typed('text/html', '<p>'),
  '/large': (response) => response.end(Buffer.alloc(17 << 20, ' ')),
  '/unfinished': (response) => response.write('a{'),
  '/chain': (response, url) => response.end(`@import "chain?${Number(url.search.slice(1)) + 1}";`),
};

async function listen() {
  const requests = [];
  const server = createServer((request, response) => {
    const url = new URL(request.url, 'http://127.0.0.1');
    requests.push(request);
    (ROUTES[url.pathname] ?? (() => response.writeHead(404).end()))(response, url);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  after(() => server.close().closeAllConnections());
  const { port } = server.address();
  return { port, host: `127.0.0.1:${port}`, origin: `http://127.0.0.1:${port}`, requests };
}

const [{ host, origin, requests }, other] = [await listen(), await listen()];

const importing = (path) => `@import "${origin}${path}";`;
const minify = (options, sources) =>
  new Promise((done) =>
    new CleanCSS({ inlineTimeout: 600_000, ...options }).minify(sources, (_, output) => done(output)),
  );
const REMOTE = { inline: ['remote'] };

test('nothing is downloaded unless it is asked for', async () => {
  const css = importing('/a.css');
  for (const options of [
    {},
    { advanced: true, processImport: true },
    { inline: [other.host] },
    { inline: ['127.0.0'] },
    { inline: [`${host}/lib`] },
    { inline: ['all', '!127.0.0.1'] },
    { processImportFrom: ['!fonts.invalid'] },
  ]) {
    assertOutput(await minify(options, css), css, {}, JSON.stringify(options));
  }
  assertOutput(await minify(REMOTE, `@import "//${host}/a.css";`), `@import "//${host}/a.css";`);
  assertOutput(new CleanCSS(REMOTE).minify(css), css, { warnings: [/needs a callback or a promise/] });
  assert.equal(requests.length, 0);
});

test('what is inlined', async () => {
  const nested = `a{top:0}b{background:url(${origin}/lib/b.png),url(${origin}/c.png),url(#d)}`;
  for (const [options, sources, styles] of [
    [REMOTE, `@import url(${origin}/a.css) print;`, '@media print{a{top:0}}'],
    [{ inline: ['127.0.0.1'] }, importing('/a.css'), 'a{top:0}'],
    [{ inline: [host] }, [`${origin}/a.css`], 'a{top:0}'],
    [{ processImportFrom: ['all'] }, importing('/lib/b.css'), nested],
    [{ inline: [origin], rebaseTo: 'dist' }, importing('/moved'), nested],
    [{ inline: ['all'] }, importing('/local.css'), '@import "file:///a.css";'],
    [REMOTE, importing('/latin.css'), 'a{content:"é"}'],
  ]) {
    assertOutput(await minify(options, sources), styles, {}, JSON.stringify([options, sources]));
  }
  const { sourceMap } = await minify({ ...REMOTE, sourceMap: true }, importing('/a.css'));
  assert.deepEqual(sourceMap.toJSON().sources, ['$stdin', `${origin}/a.css`]);
});

test('a download that fails is an error, and its import stays', async () => {
  for (const [options, path, error] of [
    [REMOTE, '/missing', /^\$stdin:1:1: Cannot download .*: the status is 404/],
    [REMOTE, '/loop', /redirects more than 5 times/],
    [{ inline: [host] }, '/away', /which the inline option does not allow/],
    [REMOTE, '/page', /HTML, not CSS/],
    [REMOTE, '/large', /larger than 16 MiB/],
    [{ ...REMOTE, inlineTimeout: 50 }, '/unfinished', /more than 50 ms/],
    [{ ...REMOTE, inlineTimeout: null, inliner: { timeout: 60 } }, '/unfinished', /more than 60 ms/],
  ]) {
    assertOutput(await minify(options, importing(path)), importing(path), { errors: [error] }, path);
  }
  assert.equal(other.requests.length, 0);
  assertOutput(await minify(REMOTE, importing('/chain?0')), importing('/chain?100'), {
    errors: [/more than 100 remote files/],
  });
});

test('request options apply, but credentials do not follow a redirect to another origin', async () => {
  const inlineRequest = { headers: { Authorization: 'test', 'x-note': 'yes' } };
  assertOutput(await minify({ ...REMOTE, inlineRequest }, importing('/away')), 'a{top:0}');
  const sent = ({ headers }) => [headers.authorization, headers['x-note']];
  assert.deepEqual(sent(requests.at(-1)), ['test', 'yes']);
  assert.deepEqual(sent(other.requests.at(-1)), [undefined, 'yes']);
});

test('a proxy, or a fetch function, takes the request', async () => {
  const inliner = { request: { hostname: '127.0.0.1', port: other.port } };
  assertOutput(await minify({ ...REMOTE, inliner }, importing('/a.css')), 'a{top:0}');
  assert.equal(other.requests.at(-1).url, `${origin}/a.css`);

  const fetch = (url, _request, _timeout, callback) =>
    url.endsWith('f.css') ? callback(null, 'f{top:0}') : callback(403);
  assertOutput(await minify({ ...REMOTE, fetch }, importing('/f.css')), 'f{top:0}');
  assertOutput(await minify({ ...REMOTE, fetch }, importing('/g')), importing('/g'), { errors: [/: 403/] });
});
