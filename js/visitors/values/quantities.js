'use strict';

// Numbers, with and without units.

/** @import { Token } from '../wire.d.ts' */
/** @import { Codec } from '../codec.js' */

const { choice, fail, field } = require('../checks.js');
const { complete, ofKind, single, tagged } = require('../codec.js');
const text = require('../text.js');
const { calc } = require('./calc.js');

const number = ofKind('number', text.numberOf, text.number);
const integer = ofKind(
  'number',
  (token) => (/^[+-]?\d+$/.test(token.text) ? text.numberOf(token) : undefined),
  text.integer,
);

/** 50% is 0.5. */
const percentage = ofKind(
  'percentage',
  (token) => Number((text.numberOf(token) / 100).toPrecision(15)),
  text.percentage,
);

/** @param {Token} token */
const isZero = (token) => token.kind === 'number' && Number(token.text) === 0;

/** @param {unknown} unit */
const lengthUnit = (unit) =>
  typeof unit === 'string' && /^[a-z]+$/i.test(unit) ? unit : fail('a unit, such as "px"', unit);

const lengthValue = single(
  (token) =>
    token.kind === 'length' || isZero(token) ? { unit: token.unit ?? 'px', value: text.numberOf(token) } : undefined,
  (node) => field(node, 'value', text.number) + field(node, 'unit', lengthUnit),
);

/**
 * `{ type, value }`, where the type names the unit.
 * @param {Record<string, string>} units The unit of each type.
 * @param {Record<string, string>} others The types of further units. `''` is the unit of a bare zero.
 */
function measure(units, others = {}) {
  const types = new Map([
    ...Object.entries(units).map(([type, unit]) => /** @type {const} */ ([unit, type])),
    ...Object.entries(others),
  ]);
  const unitOf = choice(units);
  return single(
    (token) => complete({ type: types.get(isZero(token) ? '' : (token.unit ?? 'none')), value: text.numberOf(token) }),
    (node) => field(node, 'value', text.number) + field(node, 'type', unitOf),
  );
}

const angle = measure({ deg: 'deg', rad: 'rad', grad: 'grad', turn: 'turn' }, { '': 'deg' });
const time = measure({ seconds: 's', milliseconds: 'ms' });
const resolution = measure({ dpi: 'dpi', dpcm: 'dpcm', dppx: 'dppx' }, { x: 'dppx' });

/** @type {Codec} */
const ratio = {
  read: (input) => complete([input.take(number), input.eat('/') ? input.take(number) : 1]),
  write: (node) => `${field(node, 0, text.number)}/${field(node, 1, text.number)}`,
};

/**
 * One of `variants`, or math over them.
 * @param {Record<string, Codec>} variants
 */
function withMath(variants) {
  /** @type {Codec} */
  const whole = tagged('', {
    ...variants,
    calc: calc({ read: tagged('', variants).read, write: (node) => whole.write(node) }),
  });
  return whole;
}

const length = withMath({ value: lengthValue });
const lengthPercentage = withMath({ dimension: lengthValue, percentage });
const anglePercentage = withMath({ dimension: angle, percentage });

module.exports = {
  angle,
  anglePercentage,
  integer,
  length,
  lengthPercentage,
  lengthValue,
  number,
  percentage,
  ratio,
  resolution,
  time,
};
