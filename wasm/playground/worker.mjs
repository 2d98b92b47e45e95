// Compiles off the page's thread, so that a large stylesheet does not hold up typing.

/**
 * @typedef {Record<string, string>} Settings The fields of the form. A box that is not ticked is absent.
 * @typedef {{kind: 'error' | 'warning', text: string}} Problem
 * @typedef {{output: string, problems: Problem[], sizes?: {input: number, output: number, gzip: number}}} Report
 */

/** @type {Promise<typeof import('../src/index.d.ts')>} */
const loading = import(new URL('../dist/browser.mjs', import.meta.url).href);

/** @type {(kind: Problem['kind'], fault: {message: string, loc?: {line: number, column: number}}) => Problem} */
const toProblem = (kind, { message, loc }) => ({ kind, text: loc ? `${loc.line}:${loc.column} ${message}` : message });

/** @param {string} text */
async function gzippedSize(text) {
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('gzip'));
  return (await new Response(stream).blob()).size;
}

/**
 * @param {Settings} settings
 * @returns {Promise<Report>}
 */
async function compile(settings) {
  const { init, transform } = await loading;
  await init();
  const { code, warnings } = transform({
    filename: 'input.css',
    code: settings.code,
    targets: settings.targets.trim() || undefined,
    minify: 'minify' in settings,
    optimize: 'optimize' in settings,
    cssModules: 'cssModules' in settings,
    drafts: { customMedia: 'customMedia' in settings },
    errorRecovery: 'errorRecovery' in settings,
    asciiOnly: 'asciiOnly' in settings,
  });
  const output = new TextDecoder().decode(code);
  const sizes = { input: new Blob([settings.code]).size, output: code.length, gzip: await gzippedSize(output) };
  return { output, problems: warnings.map((warning) => toProblem('warning', warning)), sizes };
}

addEventListener('message', async ({ data }) => {
  postMessage(await compile(data).catch((error) => ({ output: '', problems: [toProblem('error', error)] })));
});
