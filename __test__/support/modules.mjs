import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';

/** Compiles a module with no optimiser, whose local names gain `m_`. */
export function compileModule(code, config = {}, options = {}) {
  const cssModules = { pattern: 'm_[local]', ...config };
  const result = transform({ filename: 'test.css', code, minify: true, optimize: false, cssModules, ...options });
  return { ...result, code: result.code.toString() };
}

/** One test for rows of `[input, expected, config?]`. A row that is just a string must come out unchanged. */
export function moduleTable(name, rows, config = {}, options = {}) {
  test(name, () => {
    const full = rows.map((row) => (typeof row === 'string' ? [row, row] : row));
    assert.deepEqual(
      full.map(([input, , own]) => [input, compileModule(input, { ...config, ...own }, options).code]),
      full.map(([input, expected]) => [input, expected]),
    );
  });
}

/** One test for rows of `[input, 'ErrorType line:column', config?]`. */
export function moduleErrors(name, rows, config = {}) {
  const outcome = (input, own) => {
    try {
      return compileModule(input, { ...config, ...own }).code;
    } catch ({ data, loc }) {
      return `${data.type} ${loc.line}:${loc.column}`;
    }
  };
  test(name, () => {
    assert.deepEqual(
      rows.map(([input, , own]) => [input, outcome(input, own)]),
      rows.map(([input, expected]) => [input, expected]),
    );
  });
}

/** What a bundler would give JavaScript: each key's name, then the classes that it composes. */
export function classLists({ exports }) {
  const show = ({ name, specifier }) => (specifier ? `${name}@${specifier}` : name);
  return Object.fromEntries(
    Object.entries(exports).map(([key, own]) => [key, [own, ...own.composes].map(show).join(' ')]),
  );
}
