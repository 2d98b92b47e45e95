import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import { compile } from './support/table.mjs';

const css = '/*! é\n */\n.é {\n  content: "é\\\n";\n}\n';
const utf16 = (text) => Buffer.from(text, 'utf16le');

const files = {
  'UTF-8': Buffer.from(css),
  'UTF-8 with a byte order mark': Buffer.from(`\uFEFF${css}`),
  'UTF-16LE': utf16(`\uFEFF${css}`),
  'UTF-16BE': utf16(`\uFEFF${css}`).swap16(),
  'Latin-1 by @charset': Buffer.from(`@charset "ISO-8859-1";${css}`, 'latin1'),
  'a byte order mark over @charset': Buffer.from(`\uFEFF@charset "ISO-8859-1";${css}`),
  'a @charset that cannot be true': Buffer.from(`@charset "UTF-16";${css}`),
  'a string, whose @charset is stale': `@charset "ISO-8859-1";${css}`,
  CRLF: Buffer.from(css.replaceAll('\n', '\r\n')),
  CR: Buffer.from(css.replaceAll('\n', '\r')),
};

for (const [name, code] of Object.entries(files)) {
  test(name, () => assert.equal(compile(code), '/*! é\n */.é{content:"é"}'));
}

test('a name that starts with U+FEFF does not become a byte order mark', () => {
  assert.equal(compile('\n\uFEFFa{top:0}'), ' \uFEFFa{top:0}');
});

test('Shift_JIS, where a second byte may look like a backslash', () => {
  const code = Buffer.from('@charset "Shift_JIS";a{content:"\x95\x5C"}', 'latin1');
  assert.equal(compile(code), 'a{content:"表"}');
});

test('invalid bytes are an error, or a warning under errorRecovery', () => {
  const code = Buffer.from('a{\ncontent:"é"}', 'latin1');
  assert.throws(() => compile(code), { message: /invalid in its encoding, UTF-8/, loc: { line: 2, column: 10 } });
  const result = transform({ code, minify: true, errorRecovery: true });
  assert.equal(result.code.toString(), 'a{content:"\uFFFD"}');
  assert.equal(result.warnings[0].type, 'InvalidEncoding');
});

test('UTF-16 with no byte order mark is named as the cause', () => {
  assert.throws(() => compile(utf16('a{top:0}')), { message: /UTF-16 with no byte order mark/ });
});
