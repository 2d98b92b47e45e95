'use strict';

// The `honecss-cleancss` command.

const { readFileSync } = require('node:fs');
const { basename, dirname, join, parse, resolve } = require('node:path');
const { buffer } = require('node:stream/consumers');
const { HELP, readFlags, UsageError } = require('./flags.js');
const CleanCSS = require('./index.js');
const { writeAll } = require('./write.js');

/**
 * @typedef {import('./flags.js').Flags} Flags
 * @typedef {{paths: string[], output: string | undefined}} Job With no paths, standard input is read.
 */

/**
 * Returns the exit code.
 * @param {string[]} args
 */
async function run(args) {
  try {
    const { flags, paths } = readFlags(args);
    if (flags.help || flags.version) {
      await print(`${flags.help ? HELP : require('../../package.json').version}\n`);
      return 0;
    }
    let hasFailed = false;
    for (const job of jobsOf(flags, paths)) hasFailed = !(await runJob(job, flags)) || hasFailed;
    return Number(hasFailed);
  } catch (error) {
    report('ERROR', Object(error).message);
    return error instanceof UsageError ? 2 : 1;
  }
}

/** @type {(flags: Flags, paths: string[]) => Job[]} */
function jobsOf({ batch, batchSuffix = '-min', output, sourceMap }, paths) {
  if (paths.length === 0 && (batch || process.stdin.isTTY)) throw new UsageError('No input: name a file');
  if (!batch && sourceMap && !output) throw new UsageError('A source map needs --output');
  if (!batch) return [{ paths, output }];
  /** @type {Map<string, Job>} */
  const jobs = new Map();
  for (const path of paths) {
    const { dir, name, ext } = parse(path);
    const job = { paths: [path], output: join(output ?? dir, `${name}${batchSuffix}${ext}`) };
    const other = jobs.get(resolve(job.output));
    if (other) throw new UsageError(`${other.paths[0]} and ${path} would both be written to ${job.output}`);
    jobs.set(resolve(job.output), job);
  }
  return [...jobs.values()];
}

/**
 * Returns whether it succeeded. After an error nothing is written.
 * @type {(job: Job, flags: Flags) => Promise<boolean>}
 */
async function runJob({ paths, output }, { output: _output, batchSuffix: _suffix, inputSourceMap, ...flags }) {
  const sources = paths.length > 0 ? paths : await buffer(process.stdin);
  const inputMap = inputSourceMap ? readFileSync(inputSourceMap, 'utf8') : null;
  // The output's folder is also where the map's sources start from, so it is given even if URLs are to stay.
  const rebaseTo = flags.root && !flags.rebase ? undefined : dirname(output ?? '');
  const options = { rebase: Boolean(flags.root), ...flags, batch: false, rebaseTo };
  /** @type {import('./index.d.ts').Output} */
  const { styles, sourceMap, errors, warnings, stats } = await new Promise((finish) =>
    new CleanCSS(options).minify(sources, inputMap, (/** @type {unknown} */ _, /** @type {any} */ result) =>
      finish(result),
    ),
  );
  for (const warning of warnings) report('WARNING', warning);
  for (const error of errors) report('ERROR', error);
  if (errors.length > 0) return false;

  if (output === undefined) await print(styles);
  else if (!sourceMap) writeAll([[output, styles]]);
  else {
    const comment = `/*# sourceMappingURL=${encodeURIComponent(basename(output)).replaceAll('*', '%2A')}.map */`;
    writeAll([
      [`${output}.map`, sourceMap.toString()],
      [output, `${styles}\n${comment}`],
    ]);
  }
  if (flags.debug) {
    const sizes = `${stats.originalSize} -> ${stats.minifiedSize} characters`;
    report('STATS', `${sizes}, ${Math.round(stats.efficiency * 100)}% saved, in ${stats.timeSpent} ms`);
  }
  return true;
}

/**
 * A reader that has gone, as `head` does, is no failure.
 * @type {(text: string) => Promise<void>}
 */
function print(text) {
  return new Promise((resolve, reject) => {
    process.stdout.once('error', (error) => (error.code === 'EPIPE' ? resolve() : reject(error)));
    process.stdout.write(text, (error) => error || resolve());
  });
}

/**
 * Control characters in the user's text could change the terminal.
 * @type {(label: string, message: string) => void}
 */
function report(label, message) {
  console.error('%s: %s', label, message.replace(/\p{Cc}/gu, '\uFFFD'));
}

module.exports = { run };
