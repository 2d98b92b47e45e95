// `validate` beside Chromium's `CSS.supports`.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { validate } from 'honecss';
import postcss from 'postcss';
import { corpus } from '../../benches/corpus.mjs';
import { createRandom } from '../generators/random.mjs';
import { launchChromium } from '../judge/browsers.mjs';

const PREFIXED = /(?<![\w-])-[a-z]+-/i;
const DESCRIBED = /^(font-face|property|counter-style|page)$/;

function distinctDeclarations() {
  const found = new Set();
  for (const { code } of corpus) {
    postcss.parse(code, { map: false }).walkDecls(({ prop, value, parent }) => {
      if (!DESCRIBED.test(parent.name ?? '') && !PREFIXED.test(`${prop}:${value}`)) found.add(`${prop}:${value}`);
    });
  }
  return [...found].map((text) => [text.slice(0, text.indexOf(':')), text.slice(text.indexOf(':') + 1)]);
}

/** These are valid almost whatever they hold, so the figures are also taken without them. */
const isUnchecked = ([property, value]) => property.startsWith('--') || value.includes('var(');

function corruptions(declarations, random) {
  const atSome = (pattern, change) => (text) => {
    const found = [...text.matchAll(pattern)];
    if (found.length === 0) return text;
    const { 0: part, index } = random.pick(found);
    return text.slice(0, index) + change(part) + text.slice(index + part.length);
  };
  const misspell = atSome(/[a-z]/g, (letter) => random.pick(['', letter + letter, 'x']));
  const word = /(?<![^\s(,])[\w#%.-]+(?![^\s),])/g;
  const number = /(?<![\w#.-])[\d.]+[a-z%]*/g;
  const changes = [
    misspell,
    atSome(word, () => ''),
    atSome(word, (part) => `${part} ${part}`),
    atSome(word, (part) => part + random.pick([',', ' /'])),
    atSome(word, () => random.pick(['auto', 'none', 'red', '0', '1.5', '"a"', 'inherit'])),
    atSome(number, (part) => `-${part}`),
    atSome(number, (part) => Number.parseFloat(part) + random.pick(['', '%', 'px', 's', 'deg', 'fr'])),
    atSome(/,/g, () => ' '),
    () => random.pick(declarations)[1],
  ];
  const corrupt = ([property, value]) =>
    random.chance(0.1) ? [misspell(property), value] : [property, random.pick(changes)(value)];
  const known = new Set(declarations.map(String));
  return [...declarations, ...declarations]
    .map(corrupt)
    .filter((each) => !known.has(String(each)) && known.add(String(each)));
}

test('validate agrees with Chromium on 99% of real declarations, and of corruptions of them', async (t) => {
  const real = distinctDeclarations();
  const checked = real.filter((each) => !isUnchecked(each));
  const sets = {
    corpus: real,
    'corpus, without var() and custom properties': checked,
    'corruptions of the latter': corruptions(checked, createRandom(1)),
    'corruptions of the others': corruptions(real.filter(isUnchecked), createRandom(2)),
  };
  const browser = await launchChromium();
  t.after(() => browser.close());
  const page = await browser.newPage();
  for (const [name, declarations] of Object.entries(sets)) {
    const supported = await page.evaluate(
      (all) => all.map((each) => CSS.supports(`(${each.join(':')})`)),
      declarations,
    );
    const isValid = ([property, value]) => validate({ code: `a{${property}:${value}}` }).length === 0;
    const differing = declarations.filter((each, index) => isValid(each) !== supported[index]);
    const rejected = supported.filter((is) => !is).length;
    t.diagnostic(`${name}: ${differing.length} of ${declarations.length} differ; Chromium rejects ${rejected}`);
    assert.ok(differing.length <= declarations.length / 100, differing.map((each) => each.join(':')).join('\n'));
  }
});
