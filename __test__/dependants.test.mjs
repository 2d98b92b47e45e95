// Published packages give the same results with ours in the place of their dependency.

import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';

const require = createRequire(import.meta.url);

/** A package as it is published, and with `ours` for its `dependency`. `used` lists what it took from ours. */
function loadBothWays(name, dependency, ours) {
  const loaded = new Set(Object.keys(require.cache));
  const published = require(name);
  for (const path of Object.keys(require.cache)) if (!loaded.has(path)) delete require.cache[path];

  const used = new Set();
  const exports = new Proxy(require(ours), { get: (target, key) => used.add(key) && target[key] });
  require.cache[require.resolve(dependency)] = { loaded: true, exports };
  return { published, swapped: require(name), used };
}

/** As much of an element as `toHaveStyle` looks at. */
function elementWith(style) {
  class HTMLElement {}
  const getComputedStyle = () => ({ ...style, getPropertyValue: (name) => style[name] ?? '' });
  const ownerDocument = { defaultView: { HTMLElement, SVGElement: class {}, getComputedStyle } };
  ownerDocument.createElement = () => ({ style: {} });
  return Object.assign(new HTMLElement(), { ownerDocument });
}

test('@testing-library/jest-dom on honecss/css-tools', () => {
  const { published, swapped, used } = loadBothWays(
    '@testing-library/jest-dom/matchers',
    '@adobe/css-tools',
    'honecss/css-tools',
  );
  const context = { utils: { RECEIVED_COLOR: String } };
  const element = elementWith({ color: 'red', 'font-family': '"a;b", c', '--gap': '1px' });
  for (const { toHaveStyle } of [published, swapped]) {
    const has = (css) => toHaveStyle.call(context, element, css).pass;
    assert.equal(has('color: red; /* a */ font-family: "a;b", c; --gap: 1px'), true);
    assert.equal(has('color: red; --gap: 2px'), false);
    assert.throws(() => has('color: red;\n color blue'), /property missing ':' on line: 2/);
  }
  assert.ok(used.has('parse'));
});

test('SVGO on honecss/css-tree', () => {
  const { published, swapped, used } = loadBothWays('svgo', 'css-tree', 'honecss/css-tree');
  const svg = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9">
    <style>
      .a { fill: url("#paint"); stroke: blue !important } g > #b, .c:hover { opacity: .5 }
      @media (min-width: 10px) { .c { fill: red } } @keyframes d { to { opacity: 0 } } [data-e='f'] { display: none }
    </style>
    <linearGradient id="paint"><stop offset="0" stop-color="red"/></linearGradient>
    <rect class="a" style="stroke: green; stroke-width: 2px" width="4" height="4"/>
    <g><circle id="b" class="c" r="2"/><circle data-e="f" r="3"/></g>
  </svg>`;
  for (const plugins of [['preset-default'], ['prefixIds', 'inlineStyles']]) {
    const expected = published.optimize(svg, { plugins }).data;
    assert.match(expected, /style="[^"]*fill:url\(#/);
    assert.equal(swapped.optimize(svg, { plugins }).data, expected);
  }
  for (const name of ['parse', 'walk', 'generate']) assert.ok(used.has(name), name);
});
