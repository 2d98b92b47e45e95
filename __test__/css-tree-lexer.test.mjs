import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { isDeepStrictEqual } from 'node:util';
import { find, fork, generate, lexer, parse } from 'honecss/css-tree';
import { suite } from './support/suites.mjs';

const { folder, needed } = suite('csstree/definition-syntax-match');

/** A match, as the suite writes it. */
function outline({ syntax, match, token }) {
  if (!match) return token;
  const inner = match.length === 1 ? outline(match[0]) : match.map(outline);
  return syntax ? { syntax: syntax.type === 'Type' ? `<${syntax.name}>` : `<'${syntax.name}'>`, match: inner } : inner;
}

function* outcomes() {
  for (const file of readdirSync(folder)) {
    for (const [name, group] of Object.entries(JSON.parse(readFileSync(join(folder, file), 'utf8')))) {
      const { syntax = name, valid = [], invalid = [], matchResult = {} } = group;
      const own = fork(group).lexer;
      const outcome = (value, isRight) => {
        try {
          return { passes: isRight(own.match(syntax, value).matched), name, value };
        } catch {
          return { passes: false, name, value };
        }
      };
      for (const value of valid) yield outcome(value, (matched) => matched !== null);
      for (const value of invalid) yield outcome(value, (matched) => matched === null);
      for (const [value, expected] of Object.entries(matchResult)) {
        yield outcome(value, (matched) => matched !== null && isDeepStrictEqual(outline(matched), expected));
      }
    }
  }
}

test("the original's suite of grammars", needed, (t) => {
  const all = [...outcomes()];
  const failed = all.filter(({ passes }) => !passes);
  t.diagnostic(`${all.length - failed.length} of ${all.length} pass`);
  assert.ok(failed.length <= all.length * 0.05, JSON.stringify(failed, null, 1));
});

test('what matches a property', () => {
  const rows = [
    ['margin', '0 auto 1px calc(1% + 2em)', true],
    ['margin', '0 0 0 0 0', false],
    ['padding', '-1px', false],
    ['width', 'calc(1px + 1s)', false],
    ['COLOR', 'Inherit', true],
    ['*zoom', '1', true],
    ['-x-color', 'red\\9', true],
    ['display', '-webkit-box', true],
    ['-ms-flex-pack', 'justify', true],
    ['-webkit-transform', 'a', false],
    ['font', 'italic 700 1em/2 "a", b c, serif', true],
    ['grid-template-columns', '[a] repeat(2, minmax(0, 1fr)) [b]', true],
    ['box-shadow', Array(300).fill('0 0 1px red').join(), true],
    ['color', 'red!ie', false],
    ['color', '', false],
    ['color', 'red)', false],
  ];
  for (const [property, value, expected] of rows) {
    const { matched, error } = lexer.matchProperty(property, value);
    assert.deepEqual([matched !== null, error === null], [expected, expected], `${property}: ${value}`);
  }
});

test('the trace of a node', () => {
  const rows = [
    ['border', '1px solid red', 'solid', 'border line-style solid'],
    ['border', '1px solid red', '1px', 'border line-width length'],
    ['animation', 'a ease 1s', 'a', 'animation single-animation keyframes-name custom-ident'],
    ['transition', 'ease 1s', '1s', 'transition single-transition time'],
    ['line-height', '0', '0', 'line-height number'],
    ['top', 'calc(1px + 1em)', '1px', 'top length-percentage length'],
    ['top', 'calc(1px + 1%)', '1px', 'top length-percentage'],
    ['font-family', 'a, b', ',', 'font-family'],
  ];
  for (const [property, css, text, expected] of rows) {
    const value = parse(css, { context: 'value' });
    const node = find(value, (each) => generate(each) === text && each !== value);
    const trace = lexer.matchProperty(property, value).getTrace(node);
    assert.equal(trace.map(({ name }) => name).join(' '), expected);
  }
});

test('questions about a node', () => {
  const declaration = parse('background: linear-gradient(red, #00f 1px) left', { context: 'declaration' });
  const result = lexer.matchDeclaration(declaration);
  const [gradient, left] = declaration.value.children;
  const [red, , blue, offset] = gradient.children;
  const nodes = [gradient, red, blue, offset, left];
  assert.deepEqual(
    nodes.filter((node) => result.isType(node, 'color')),
    [red, blue],
  );
  assert.deepEqual(
    nodes.filter((node) => result.isKeyword(node)),
    [red, left],
  );
  assert.ok(nodes.every((node) => result.isProperty(node, 'background')));
  assert.equal(result.getTrace(declaration), null);
});

test('errors', () => {
  const value = parse('1px\n  a 2px', { context: 'value', positions: true, filename: 'a.css' });
  const { name, css, mismatchOffset, mismatchLength, line, column } = lexer.matchProperty('margin', value).error;
  assert.deepEqual(
    [name, css, mismatchOffset, mismatchLength, line, column],
    ['SyntaxMatchError', '1px a 2px', 4, 1, 2, 3],
  );
  assert.equal(lexer.matchType('color', 'rgb(0 0 a)').error.mismatchOffset, 8);
  assert.equal(lexer.matchProperty('colr', 'red').error.message, 'Unknown property `colr`');
  assert.equal(lexer.matchType('colr', 'red').error.name, 'SyntaxReferenceError');
  assert.match(lexer.matchProperty('color', 'rgb(var(--a))').error.message, /var\(\)/);
  assert.match(lexer.matchProperty('--a', 'b').error.message, /custom property/);
  assert.equal(lexer.checkPropertyName('color'), undefined);
});

test('a fork replaces and extends grammars, and leaves the first lexer alone', () => {
  const forked = fork({ properties: { top: 'a', left: '| <b>' } }).fork({ types: { b: 'c | d' } }).lexer;
  const accepted = (own) =>
    ['top:a', 'top:0', 'left:c', 'left:0'].filter((each) => own.matchProperty(...each.split(':')).matched);
  assert.deepEqual(accepted(forked), ['top:a', 'left:c', 'left:0']);
  assert.deepEqual(accepted(lexer), ['top:0', 'left:0']);
});

test('every standard grammar compiles', async () => {
  const { properties, types } = (await import('../js/css-tree/generated/definitions.js')).default;
  for (const name of properties.keys()) assert.equal(lexer.matchProperty(name, '!').matched, null);
  for (const name of types.keys()) assert.equal(lexer.matchType(name, ')').matched, null);
});

test('hostile grammars and values end', () => {
  const doubling = Object.fromEntries(Array.from({ length: 40 }, (_, n) => [`t${n}`, `<t${n + 1}> | <t${n + 1}>`]));
  const { lexer: own } = fork({ types: { ...doubling, t40: 'b', left: '<left> a | <left>', right: 'a <right>?' } });
  assert.equal(own.matchType('t0', 'a').matched, null);
  assert.equal(own.matchType('left', 'a a').matched, null);
  assert.notEqual(own.matchType('right', 'a a a').matched, null);
  assert.equal(own.match('[ [ a* ]* a* ]* b', 'a '.repeat(200)).matched, null);
  assert.equal(own.match('<any-value>', '('.repeat(100_000)).matched, null);
  assert.throws(() => own.match(`a${'?'.repeat(200)}`, 'a'), { code: 'InvalidArg' });
});
