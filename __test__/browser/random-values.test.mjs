// Random values, many of them invalid, must mean to Chromium what they did, and be stable.

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { createRandom } from '../generators/random.mjs';
import { browsers, CURRENT, compile } from '../support/table.mjs';
import { differences, VALUES_ONLY } from '../support/values.mjs';

const SAMPLES = Number(process.env.SAMPLES ?? 60);

/** Each `<name>` is replaced by one of its alternatives. */
const GRAMMAR = {
  number: '0|1|2|3|-1|0.5|1.0|0.25|10|-0|1.50|7|100',
  length: '0px|0|<number>px|<number>px|<number>em|<number>in|<number>vw|<number>%',
  angle: '0|0deg|90deg|180deg|0.5turn|-45deg|100grad|360deg',
  percent: '0%|10%|25%|50%|50%|75%|100%',
  factor: '<number>|<number>|(<number> + <number>)|var(--a)|pi|sin(<angle>)|pow(<number>,2)',
  term: '<length>|<length>|<length>|<term> * <factor>|<factor> * <term>|<term> / <factor>|(<sum>)|<math>',
  sum: '<term>|<term> + <term>|<term> - <term>|<term> - <term> + <length>',
  math: 'calc(<sum>)|calc(<sum>)|min(<sum>,<term>)|max(<term>,<term>)|clamp(<term>,<term>,<term>)|abs(<term>)|round(<term>,2px)|mod(<term>,3px)',
  byte: '0|255|128|17|99.5|300|none',
  alpha: '|| / 0.5| / 30%| / 1| / 0',
  plain: 'red|red|tan|white|black|transparent|#0000FF|#1234|currentcolor',
  space: 'srgb|srgb-linear|xyz|lab|oklab|lch|oklch|hsl|hwb|oklch longer hue|hsl increasing hue|lch decreasing hue',
  color: `<plain>|<plain>|rgb(<byte> <byte> <byte><alpha>)|rgba(<byte>,<byte>,<byte>,<number>)|hsl(<angle> <percent> <percent><alpha>)
    |hsla(<byte>,<percent>,<percent>,<number>)|hwb(<byte> <percent> <percent>)|oklch(<percent> 0.12345 <byte><alpha>)
    |lab(<percent> <byte> -20.555)|color(display-p3 0.12345 <percent> 1)|<derived>`,
  derived: `color-mix(in <space>,<color>,<color>)|color-mix(in <space>,<color> <percent>,<color> <percent>)
    |rgb(from <color> b calc(g / 2) r<alpha>)|hsl(from <color> calc(h + 90) s <percent>)|oklch(from <color> <percent> c h<alpha>)`,
  edge: 'left|right|top|bottom|center|<length>|<percent>',
  position: '<edge>|<edge> <edge>|<edge> <edge>|<edge> <edge> <edge>|<edge> <length> <edge> <length>',
  stop: '<plain>|<plain> <percent>|<plain> <percent>|<plain> <percent> <percent>|red <length>|red <percent>|<percent>',
  stops: '<stop>,<stop>|<stop>,<stop>,<stop>|<stop>,<stop>,<stop>,<stop>,<stop>',
  size: '|circle|ellipse|farthest-corner|circle closest-side|circle 9px|ellipse 9px 50%|farthest-side ellipse',
  gradient: `linear-gradient(<stops>)|linear-gradient(<angle>,<stops>)|linear-gradient(to <edge>,<stops>)
    |repeating-linear-gradient(<stops>)|-webkit-linear-gradient(<angle>,<stops>)|radial-gradient(<size> at <position>,<stops>)
    |conic-gradient(from <angle> at <position>,<stops>)`,
  unit: '0|0|1|1|2|100%',
  offset: '0|0|0px|0%|5px',
  transform: `translate(<offset>,<offset>)|translate3d(<offset>,<offset>,<offset>)|translateX(<offset>)|translateY(<offset>)
    |scale(<unit>,<unit>)|scale3d(<unit>,<unit>,<unit>)|scaleX(<unit>)|rotate3d(<unit>,<unit>,<unit>,<angle>)|rotateZ(<angle>)
    |skew(<angle>,0deg)|translate(<math>)`,
  shadow: '<offset> <offset>|<shadow> <offset>|<shadow> <offset>|<plain> <shadow>|<shadow> <plain>|inset <shadow>',
  word: 'bold|normal|400|italic|12px|12px/2|"A b"|"serif"|"a",|calc(400)',
};

const DECLARATIONS = [
  'margin-left:<math>',
  'padding-left:<math>',
  'z-index:calc(<factor> * <factor> / <factor>)',
  'color:<color>',
  'color:<derived>',
  'background-image:<gradient>',
  'background-position:<position>',
  'background:linear-gradient(red,tan) no-repeat <position> / 9px <edge>',
  'transform-origin:<position>',
  'transform:<transform> <transform>',
  'box-shadow:<shadow>',
  'text-shadow:<shadow>',
  'font:<word> <word> <word>',
];

function expand(pattern, random, depth = 0) {
  return pattern.replace(/<(\w+)>/g, (_, name) => {
    // The first alternative of each rule ends the recursion.
    const alternatives = GRAMMAR[name].split(/\n?\s*\|/);
    return expand(depth > 4 ? alternatives[0] : random.pick(alternatives), random, depth + 1);
  });
}

const shorten = (css) => compile(`a{${css}}`, { targets: CURRENT, optimize: VALUES_ONLY }).slice(2, -1);

for (const [seed, pattern] of DECLARATIONS.entries()) {
  test(pattern, async () => {
    const random = createRandom(seed);
    const inputs = Array.from({ length: SAMPLES }, () => expand(pattern, random));
    const pairs = inputs.map((input) => [input, shorten(input)]);
    const unstable = pairs.filter(([, output]) => shorten(output) !== output);
    const problems = unstable.map(([input, output]) => `${input} -> ${output} -> ${shorten(output)}`);
    problems.push(...(await differences(pairs)));
    assert.ok(problems.length === 0, `${problems.length} problems:\n${problems.slice(0, 12).join('\n')}`);
  });
}

const OLD = { targets: browsers({ chrome: 50, safari: 10 }), errorRecovery: true };

test('a value with pieces missing or repeated still compiles', () => {
  const random = createRandom(1);
  for (let count = 0; count < SAMPLES * 20; count++) {
    const [property, pattern] = DECLARATIONS[count % DECLARATIONS.length].split(':');
    const damage = (piece) => (random.chance(0.1) ? `${piece} `.repeat(random.between(0, 2)) : piece);
    const value = expand(pattern, random).replace(/[^\s(),]+(?![^\s(),]*\()|,/g, damage);
    for (const options of [OLD, { targets: CURRENT }]) {
      assert.match(compile(`a{${property}:${value};--a:${value}}`, options), /^a\{.*--a:/);
    }
  }
});

test('nesting does not multiply the work or the output', () => {
  for (const [open, close] of [
    ['calc(1px + 2*(1em - ', '))'],
    ['clamp(1px + 1px,translate(', '),2vw)'],
    ['color-mix(in oklch,red,', ')'],
    ['rgb(from ', ' r g var(--a))'],
    ['light-dark(lab(1 2 3),', ')'],
    ['linear-gradient(red,var(--a,', ') 0 1px)'],
  ]) {
    const css = `a{background:${open.repeat(40)}var(--b)${close.repeat(40)}}`;
    assert.ok(compile(css, OLD).length < 4 * css.length, open);
  }
});
