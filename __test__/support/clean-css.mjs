import assert from 'node:assert/strict';
import { test } from 'node:test';
import CleanCSS from 'honecss/clean-css';

/** Checks an output. `warnings` and `errors` are lists of patterns, and by default there must be none. */
export function assertOutput(output, styles, { warnings = [], errors = [] } = {}, label = '') {
  assert.equal(
    output.styles,
    styles,
    `${label}\nexpected ${JSON.stringify(styles)}\n but got ${JSON.stringify(output)}`,
  );
  for (const [found, patterns] of [
    [output.warnings, warnings],
    [output.errors, errors],
  ]) {
    assert.equal(found.length, patterns.length, `${label}\n${found.join('\n')}`);
    for (const [index, pattern] of patterns.entries()) assert.match(found[index], pattern, `${label}\n${found[index]}`);
  }
}

/** One test for rows of `[options, sources, styles, messages?]`. */
export function cleanTable(name, rows) {
  test(name, () => {
    for (const [options, sources, styles, messages] of rows) {
      assertOutput(new CleanCSS(options).minify(sources), styles, messages, JSON.stringify([options, sources]));
    }
  });
}
