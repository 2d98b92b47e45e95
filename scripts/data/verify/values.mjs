// Checks that a browser accepts every declaration that `grammar::is_understood` says it does.

import { execFileSync } from 'node:child_process';
import { properties } from '../properties.mjs';
import { runIn } from './browser.mjs';
import { corpusDeclarations, Sampler } from './samples.mjs';

const SAMPLES_PER_GRAMMAR = 150;

/** @param {string[]} declarations */
function supportedInPage(declarations) {
  return declarations.map((text) => CSS.supports(text.slice(0, text.indexOf(':')), text.slice(text.indexOf(':') + 1)));
}

/**
 * @param {string[]} declarations
 * @param {string} query
 */
function judge(declarations, query) {
  const command = ['run', '--quiet', '--example', 'understood', '--', query];
  const output = execFileSync('cargo', command, {
    input: declarations.join('\n'),
    encoding: 'utf8',
    maxBuffer: 1 << 28,
  });
  return output.split('\n').map((line) => ({ isValid: line[0] === '1', isUnderstood: line[1] === '1' }));
}

/**
 * @param {string} browser
 * @param {number} seed
 * @returns {Promise<string[]>} What is wrong.
 */
export async function verifyValues(browser, seed) {
  const sampler = new Sampler(seed);
  const corrupt = (/** @type {string} */ text) => text.replace(/(?<=:).*/, (value) => sampler.corrupt(value));
  const real = corpusDeclarations();
  const drawn = [...properties.keys()].flatMap((name) =>
    ['inherit', ...sampler.valuesOf(name, SAMPLES_PER_GRAMMAR)].map((value) => `${name}:${value}`),
  );
  const all = [...new Set([...real, ...drawn, ...[...real, ...real, ...drawn].map(corrupt)])];

  const { version, output: supported } = await runIn(browser, supportedInPage, all);
  const answers = judge(all, `${browser} ${version}`);
  const results = all.map((text, index) => ({ text, isSupported: supported[index], ...answers[index] }));

  const everyday = results.slice(0, real.length).filter(({ text }) => !/^-|[:\s,]-[a-z]/.test(text));
  const accepted = everyday.filter(({ isSupported }) => isSupported);
  const missed = accepted.filter(({ isUnderstood }) => !isUnderstood);
  const misjudged = everyday.filter(({ isValid, isSupported }) => isValid !== isSupported);
  const understood = results.filter(({ isUnderstood }) => isUnderstood);
  console.log(`${browser} ${version}: ${understood.length} of ${all.length} declarations are said to be understood.`);
  console.log(`  Of the corpus's ${accepted.length} unprefixed ones that it accepts, ${missed.length} are not.`);
  console.log(`  Of all ${everyday.length}, \`matches\` differs from it on ${misjudged.length}.`);
  if (process.argv.includes('--verbose')) console.log([...missed, ...misjudged].map(({ text }) => text).join('\n'));
  return understood.filter(({ isSupported }) => !isSupported).map(({ text }) => `refuses ${text}`);
}
