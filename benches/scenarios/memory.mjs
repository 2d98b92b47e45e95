// Peak memory on a 24 MB stylesheet.

import { join } from 'node:path';
import { corpus, targetsFor } from '../corpus.mjs';
import { withFolder } from '../folder.mjs';
import { printTable } from '../measure.mjs';
import { peakMemory } from '../peak-memory.mjs';

const SIZE = 24e6;

function largeSheet() {
  const whole = corpus.map(({ code }) => code.toString().replace(/^@(import|charset).*$/gm, '')).join('\n');
  // Each copy has class names of its own, so that copies do not simply override each other.
  let css = '';
  for (let copy = 0; css.length < SIZE; copy++) css += whole.replace(/(?<=^|[\s,}])\.(?=[a-z])/gm, `.c${copy}-`);
  return css.slice(0, css.indexOf('\n}\n', SIZE) + 3 || undefined);
}

export function measureMemory() {
  const css = largeSheet();
  return withFolder(new Map([['large.css', css]]), (folder) => {
    const options = {
      filename: join(folder, 'large.css'),
      minify: true,
      errorRecovery: true,
      targets: targetsFor('corpus'),
    };
    return {
      input: `${(css.length / 1e6).toFixed(0)} MB`,
      ours: peakMemory('honecss', 'transform', options),
      theirs: peakMemory('lightningcss', 'transform', options),
    };
  });
}

export default async function memory() {
  const { input, ours, theirs } = await measureMemory();
  printTable(`Peak memory on ${input} of CSS, above that of the process before the call`, [
    ['Tool', 'MB', 'Share'],
    ['honecss', ours.toFixed(0), (ours / theirs).toFixed(2)],
    ['lightningcss', theirs.toFixed(0), '1.00'],
  ]);
}
