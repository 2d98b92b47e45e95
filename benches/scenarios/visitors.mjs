// Common kinds of visitor over Bootstrap, beside the same visitors on Lightning CSS.

import * as lightningcss from 'lightningcss';
import honecss from '../../js/index.js';
import { corpus } from '../corpus.mjs';
import { medianTimes, printTable } from '../measure.mjs';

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
  const rows = [];
  for (const { name, code, targets } of corpus.filter((file) => file.name.startsWith('bootstrap'))) {
    for (const [title, visitor] of Object.entries(VISITORS)) {
      const options = /** @type {any} */ ({
        filename: 'a.css',
        code,
        targets,
        minify: true,
        errorRecovery: true,
        visitor,
      });
      const tasks = [() => honecss.transform(options), () => lightningcss.transform(options)];
      const [ours, theirs] = await medianTimes(tasks, budget);
      rows.push([`${name}: ${title}`, ours.toFixed(2), `${(theirs / ours).toFixed(1)}x`]);
    }
  }
  printTable("Visitors: our time in ms, and Lightning CSS's as a multiple of ours", [
    ['Visitor', 'honecss', 'lightningcss'],
    ...rows,
  ]);
}
