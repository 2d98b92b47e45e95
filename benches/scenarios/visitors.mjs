// Common kinds of visitor over Bootstrap, beside the same visitors on Lightning CSS.

import { corpusFiles } from '../corpus.mjs';
import { printRaces, race } from '../measure.mjs';
import { LIBRARIES } from '../tools.mjs';

/** @type {Record<string, import('../../index.js').Visitor>} */
const VISITORS = {
  'Length, px to rem': {
    Length: ({ unit, value }) => (unit === 'px' ? { unit: 'rem', value: value / 16 } : undefined),
  },
  'Length, doubling all': { Length: ({ unit, value }) => ({ unit, value: value * 2 }) },
  'Url, prefixing all': { Url: (url) => ({ ...url, url: `/static/${url.url}` }) },
  'Selector, scoping all': {
    Selector: (selector) => [{ type: 'class', name: 'app' }, { type: 'combinator', value: 'descendant' }, ...selector],
  },
  'Declaration, by name': { Declaration: { overflow: () => ({ property: 'overflow', raw: 'clip' }) } },
  'Declaration, reading all': { Declaration() {} },
  'Rule, reading all': { Rule() {} },
};

/** @param {import('../index.mjs').Settings} settings */
export default async function visitors({ budget }) {
  /** @type {Record<string, import('../measure.mjs').Race>} */
  const races = {};
  for (const { name, code, targets } of corpusFiles('^bootstrap')) {
    for (const [title, visitor] of Object.entries(VISITORS)) {
      const options = { filename: 'a.css', code, targets, minify: true, errorRecovery: true, visitor };
      races[`${name}: ${title}`] = await race(LIBRARIES, (library) => library.transform(options), budget);
    }
  }
  printRaces('Visitors', races);
}
