// A second stylesheet, weaker than any other, as a real page might have.
//
// On a bare element much has no effect: `margin: 0`, the width of a border with no style, anything that reads
// a variable from elsewhere. The backdrop gives properties and variables odd values, against which those show.

import { getOrCreate } from './collections.mjs';
import { VARIABLE } from './pieces.mjs';
import { resolved } from './probe.mjs';

const ODD_VALUES = `7px 9px 0.7 0.9 7 9 7s 9s 7deg #123 #456 url(data:,odd) "odd" odd rare ridge double column-reverse
  wrap-reverse row-reverse flow-root inline-table relative sticky end center fixed local space round content-box
  padding-box border-box oblique italic uppercase lowercase overline line-through help wait pre-line preserve balance
  nowrap break-all anywhere collapse bottom inside both reverse alternate paused ease-in ease-out multiply contain
  small-caps avoid scroll vertical smooth isolate preserve-3d dense clip ellipsis hidden none`.split(/\s+/);

// These would change what is being judged: the direction, the scheme, the container, or the `display` that computes.
const LEFT_ALONE =
  /^(--|all$|direction|writing-mode|color-scheme|container|content-visibility|zoom|float|.*line-clamp)/;

const oddValuesOf = new Map();

/** It applies while the root has the attribute `backdrop`. A parent gets other values, to tell `inherit` apart. */
export function createBackdrop(source, sheet, properties) {
  const declarations = (which) =>
    properties
      .filter((property) => !LEFT_ALONE.test(property) && oddValues(property)[which])
      .map((property) => `${property}:${oddValues(property)[which]}`)
      .join(';');
  const variables = [...variableValues(source, sheet)].map(([name, value]) => `${name}:${value}`);
  return `@layer {
    [backdrop] [subject], [backdrop] [subject]::before, [backdrop] [subject]::after {
      border-style: ridge; outline-style: ridge; column-rule-style: ridge; ${declarations(0)}
    }
    [backdrop] [shelf] { ${declarations(1)} }
    [backdrop] { ${variables.join(';')} }
  }`;
}

function oddValues(property) {
  return getOrCreate(oddValuesOf, property, () => {
    const initial = resolved(property, 'initial');
    return ODD_VALUES.filter((value) => CSS.supports(property, value) && value !== initial);
  });
}

/** For each variable that is read, the first value that the sheet gives it, or else one that fits its first use. */
function variableValues(source, { styles }) {
  const values = new Map();
  if (!source.includes('var(')) return values;
  const declared = new Map(
    styles
      .flatMap(({ declarations }) => declarations)
      .filter(({ property, value }) => property.startsWith('--') && value !== '' && value !== 'initial')
      .map(({ property, value }) => [property, value])
      .reverse(),
  );
  for (const [, property, value] of source.matchAll(/(?<=[{;\s])([-\w]+)\s*:([^;{}!]*var\([^;{}!]*)/g)) {
    const fits = (odd) => CSS.supports(property, value.replace(/var\((?:[^()]|\([^()]*\))*\)/g, odd));
    for (const [name] of value.matchAll(VARIABLE)) {
      getOrCreate(values, name, () => declared.get(name) ?? ODD_VALUES.find(fits) ?? 'initial');
    }
  }
  return values;
}
