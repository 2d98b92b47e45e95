import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';

/** Versions as people write them, to the 24-bit encoding: `{ safari: 16.4 }`. */
export function browsers(versions) {
  const encode = (version) => {
    const [major, minor = 0] = String(version).split('.').map(Number);
    return (major << 16) | (minor << 8);
  };
  return Object.fromEntries(Object.entries(versions).map(([name, version]) => [name, encode(version)]));
}

export const CURRENT = browsers({ chrome: 140, firefox: 140, safari: 26 });

/** Minifies, unless the options say otherwise. */
export function compile(code, options = {}) {
  return transform({ filename: 'test.css', code, minify: true, ...options }).code.toString();
}

/**
 * One test for rows of `[input, expected, options?]`. A row that is just a string must come out
 * unchanged. Compiling the expected CSS must change nothing either.
 */
export function table(name, rows, options = {}) {
  test(name, () => {
    const wrong = [];
    for (const row of rows) {
      const [input, expected, own] = typeof row === 'string' ? [row, row] : row;
      const settings = { ...options, ...own };
      const actual = compile(input, settings);
      const again = actual === expected ? compile(actual, settings) : expected;
      if (actual !== expected) wrong.push(`${input}\n  expected ${expected}\n   but got ${actual}`);
      if (again !== expected) wrong.push(`${expected}\n  changed on a second compile to ${again}`);
    }
    assert.ok(wrong.length === 0, `\n${wrong.join('\n')}`);
  });
}

/** Like `table`, for the declarations of one rule. */
export function declarationTable(name, rows, options) {
  const wrap = (declarations) => `a{${declarations}}`;
  table(
    name,
    rows.map((row) => (typeof row === 'string' ? wrap(row) : [wrap(row[0]), wrap(row[1]), row[2]])),
    options,
  );
}
