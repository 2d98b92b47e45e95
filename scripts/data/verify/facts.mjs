// Checks what the table says about shorthands, overlaps and initial values.

import { initialOf, properties, resetsOf, setsOf, touchesOf } from '../properties.mjs';
import { runIn } from './browser.mjs';
import { Sampler } from './samples.mjs';

/**
 * @typedef {object} Observed
 * @property {string[]} longhands What setting it writes to the declaration block.
 * @property {string[]} changed For a logical longhand, the computed values that it changes in some writing mode.
 * @property {boolean} hasInitial Whether our initial value computes to what `initial` does.
 */

/**
 * @param {{name: string, initial: string, samples: string[]}[]} questions
 * @returns {Record<string, Observed>}
 */
function observeInPage(questions) {
  const child = document.body.appendChild(document.createElement('div'));
  // Outside layout, computed values are not replaced by used ones.
  document.body.style.display = 'none';
  const style = getComputedStyle(child);
  const computed = (/** @type {string} */ name, /** @type {string} */ css) => {
    child.style.cssText = css;
    return style.getPropertyValue(name);
  };
  const snapshot = (/** @type {string} */ css) => {
    child.style.cssText = css;
    return [...style].map((name) => style.getPropertyValue(name));
  };
  const modes = ['', 'direction:rtl', 'writing-mode:vertical-lr'].map((mode) => `border-style:dotted;${mode}`);

  const observed = questions
    .filter(({ name }) => CSS.supports(name, 'initial'))
    .map(({ name, initial, samples }) => {
      const base = computed(name, `${name}:initial`);
      const longhands = [...child.style];
      const sample = samples.find((value) => CSS.supports(name, value) && computed(name, `${name}:${value}`) !== base);
      const isLogical = longhands.length === 1 && /\b(block|inline|start|end|logical|before|after)\b/.test(name);
      const changed = (isLogical && sample ? modes : []).flatMap((mode) => {
        const [before, after] = [snapshot(mode), snapshot(`${mode};${name}:${sample}`)];
        return [...style].filter((_, index) => before[index] !== after[index]);
      });
      const hasInitial = !initial || (CSS.supports(name, initial) && computed(name, `${name}:${initial}`) === base);
      return [name, { longhands, changed, hasInitial }];
    });
  return Object.fromEntries(observed);
}

/**
 * @param {string} browser
 * @returns {Promise<string[]>} What is wrong.
 */
export async function verifyFacts(browser) {
  const sampler = new Sampler(1);
  // These border styles would change the computed width too.
  const isInert = (/** @type {string} */ value) => value !== 'none' && value !== 'hidden';
  const questions = [...properties.keys()]
    .filter((name) => name !== 'all')
    .map((name) => ({ name, initial: initialOf(name), samples: sampler.valuesOf(name, 20).filter(isInert) }));
  const { output: observed } = await runIn(browser, observeInPage, questions);
  const names = Object.keys(observed);
  const expand = (/** @type {string[]} */ list) => new Set(list.flatMap((name) => observed[name]?.longhands ?? []));
  const problems = [];

  for (const [name, { longhands, changed, hasInitial }] of Object.entries(observed)) {
    const listed = expand([...setsOf(name), ...resetsOf(name)]);
    const extra = [...listed].filter((longhand) => !longhands.includes(longhand));
    const missing = longhands.filter((longhand) => !listed.has(longhand));
    if (extra.length > 0) problems.push(`${name} does not write ${extra.join(' ')}`);
    if (missing.length > 0) problems.push(`${name} also writes ${missing.join(' ')}`);
    if (!hasInitial) problems.push(`${name} is not initially ${initialOf(name)}`);

    const written = new Set([...longhands, ...changed]);
    const touched = touchesOf(name);
    const rivals = names.filter((other) => observed[other].longhands.some((longhand) => written.has(longhand)));
    for (const other of rivals.filter((other) => !touchesOf(other).some((slot) => touched.includes(slot)))) {
      problems.push(`${name} overlaps ${other}`);
    }
  }
  console.log(`${browser}: ${names.length} properties observed.`);
  return problems;
}
