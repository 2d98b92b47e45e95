// Each tool, set to minify for the same browsers and to carry on after errors.

import cssnano from 'cssnano';
import * as esbuild from 'esbuild';
import * as lightningcss from 'lightningcss';
import postcss from 'postcss';
import * as honecss from '../js/index.mjs';

/**
 * @typedef {{code: Buffer, targets?: Record<string, number>, sourceMap?: boolean}} Job
 * @typedef {(job: Job) => Uint8Array | string | Promise<string>} Tool
 */

/**
 * @param {Job} job
 * @param {string} separator
 */
function versions({ targets = {} }, separator) {
  return Object.entries(targets).map(
    ([name, bits]) => `${name}${separator}${bits >> 16}${(bits >> 8) & 255 ? `.${(bits >> 8) & 255}` : ''}`,
  );
}

/**
 * The two libraries that share an API, though each declares it with types of its own.
 * @type {Record<'transform' | 'bundle' | 'bundleAsync', (options: any) => unknown>[]}
 */
export const LIBRARIES = [honecss, lightningcss];

const shared = { filename: 'input.css', minify: true, errorRecovery: true };

/** @type {Record<string, Tool>} */
const TOOLS = {
  honecss: (job) => honecss.transform({ ...shared, ...job }).code,
  lightningcss: (job) => lightningcss.transform({ ...shared, ...job }).code,
  esbuild(job) {
    const target = job.targets && versions(job, '');
    return esbuild.transformSync(job.code, {
      loader: 'css',
      minify: true,
      logLevel: 'silent',
      target,
      sourcemap: job.sourceMap,
    }).code;
  },
  async cssnano(job) {
    const preset = /** @type {[string, object]} */ ([
      'default',
      job.targets ? { overrideBrowserslist: versions(job, ' ') } : {},
    ]);
    const map = job.sourceMap && { inline: false, annotation: false };
    return (await postcss([cssnano({ preset })]).process(job.code, { from: shared.filename, map })).css;
  },
};

/**
 * honecss, and then these.
 * @param {string[]} peers
 */
export function toolsBeside(peers) {
  const unknown = peers.find((name) => !Object.hasOwn(TOOLS, name));
  if (unknown) throw new Error(`There is no tool "${unknown}". There are: ${Object.keys(TOOLS).join(', ')}`);
  return ['honecss', ...peers].map((name) => TOOLS[name]);
}
