'use strict';

const { version, optionalDependencies } = require('../package.json');

/**
 * The error for when nothing loads: what was tried, and what to do.
 * @param {string} platform
 * @param {[source: string, error: NodeJS.ErrnoException][]} failures
 */
function missingBinary(platform, failures) {
  const name = `honecss-${platform}`;
  const lines = [
    `honecss has no working binary for ${platform}.`,
    ...failures.map(([source, error]) => `  ${source}: ${isAbsent(source, error) ? 'not found' : error.message}`),
    name in optionalDependencies
      ? `Install ${name}@${version}. It is an optional dependency, which --omit=optional or a lockfile from another platform can leave out.`
      : 'There is no prebuilt binary for this platform.',
    `honecss-wasm@${version} runs on any platform. In a checkout of honecss, run \`npm run build\`.`,
  ];
  return new Error(lines.join('\n'), { cause: new AggregateError(failures.map(([, error]) => error)) });
}

/**
 * A package that lacks one of its own files fails with the same code, but names that file.
 * @param {string} source
 * @param {NodeJS.ErrnoException} error
 */
function isAbsent(source, error) {
  return error.code === 'MODULE_NOT_FOUND' && error.message.includes(`'${source}'`);
}

module.exports = { missingBinary };
