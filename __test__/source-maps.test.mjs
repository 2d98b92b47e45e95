import assert from 'node:assert/strict';
import { test } from 'node:test';
import { transform } from 'honecss';
import postcss from 'postcss';
import { compileString } from 'sass';
import { inlineMap, reader } from './support/maps.mjs';

const compile = (code, options) => transform({ filename: 'a.css', code, minify: true, sourceMap: true, ...options });

/** Rows of `[input, {text in the output: its origin}, options?]`, both minified and not. */
function origins(name, rows) {
  test(name, () => {
    for (const [input, expected, options] of rows) {
      for (const minify of [true, false]) {
        const { originOf } = reader(compile(input, { minify, ...options }));
        assert.deepEqual(
          Object.fromEntries(Object.keys(expected).map((text) => [text, originOf(text)])),
          expected,
          input,
        );
      }
    }
  });
}

test('the fields of a map', () => {
  const { code, map } = compile('a {\n  top: 0;\n}\n');
  assert.ok(Buffer.isBuffer(map));
  assert.equal(code.toString(), 'a{top:0}');
  assert.deepEqual(JSON.parse(map), {
    version: 3,
    sourceRoot: null,
    mappings: 'AAAA,EACE',
    sources: ['a.css'],
    sourcesContent: ['a {\n  top: 0;\n}\n'],
    names: [],
  });
  assert.equal(JSON.parse(compile('').map).mappings, '');
});

test('sourcesContent is the text, whatever it holds', () => {
  const code = `/* ${String.fromCharCode(...Array(128).keys()).replace('*', '')} \u2028 é 😀 "\\u0041" */`;
  assert.deepEqual(JSON.parse(compile(code).map).sourcesContent, [code]);
});

test('sources are relative to projectRoot', () => {
  const rows = [
    ['/r/a.css', undefined, 'r/a.css'],
    ['/r/src/a.css', '/r', 'src/a.css'],
    ['/s/a.css', '/r/', '../s/a.css'],
    ['./src/a.css', '/r', 'src/a.css'],
    ['C:\\r\\src\\a.css', 'C:\\r', 'src/a.css'],
    ['', '/r', ''],
  ];
  for (const [filename, projectRoot, source] of rows) {
    assert.deepEqual(JSON.parse(compile('a{top:0}', { filename, projectRoot }).map).sources, [source]);
  }
});

origins('rules and declarations', [
  [
    '.a{top:0}\n.b{\n  left:0;right:1px}',
    { '.a': 'a.css:1:0', '.b': 'a.css:2:0', left: 'a.css:3:2', right: 'a.css:3:9' },
  ],
  [
    '\n@media print{\n .a{top:0;\n  .b{left:0}\n  right:0}}',
    { '@media': 'a.css:2:0', '.b': 'a.css:4:2', right: 'a.css:5:2' },
  ],
  ['@keyframes a{\n50%{top:0}\nto{left:0}}', { '50%': 'a.css:2:0', left: 'a.css:3:3' }],
  ['.a{top:0}\r\n.b{left:0}\r.c{right:0}', { '.b': 'a.css:2:0', '.c': 'a.css:3:0' }],
]);

origins('columns are UTF-16 units', [
  ['.é😀{content:"😀😀";top:0}.b{left:0}', { top: 'a.css:1:20', '.b': 'a.css:1:26' }],
  ['.é😀{content:"😀😀";top:0}.b{left:0}', { top: 'a.css:1:20', '.b': 'a.css:1:26' }, { asciiOnly: true }],
  [`.a{content:"${'😀é'.repeat(500)}";top:0}`, { top: 'a.css:1:1514' }],
  ['\uFEFF.a{top:0}', { top: 'a.css:1:3' }],
]);

origins('merged rules and kept comments', [
  ['.a{top:0}\n.b{top:0}\n.c::before{top:0}', { '.a': 'a.css:1:0', '.b': 'a.css:2:0', '.c': 'a.css:3:0' }],
  ['.a{top:0}\n.b{color:red}\n.a{left:0}', { top: 'a.css:1:3', left: 'a.css:3:3', '.b': 'a.css:2:0' }],
  ['@media print{.a{top:0}}\n@media print{.b{left:0}}', { '.b': 'a.css:2:13' }],
  [
    '/*! one\r\n é */\n.a{top:0}\n/*! two\n\n*/.b{left:0}',
    { '/*! two': 'a.css:4:0', '.a': 'a.css:3:0', left: 'a.css:6:5' },
  ],
]);

const SCSS =
  '// é😀\n$gap: 1px;\n@mixin pad {\n  padding: $gap;\n}\n.card {\n  content: "😀";\n  top: 0;\n  .title {\n    @include pad;\n  }\n}\n';
const FROM_SASS = { '.card': 'in.scss:6:0', top: 'in.scss:8:2', '.card .title': 'in.scss:9:2', padding: 'in.scss:4:2' };

origins(
  'through a Sass map, given or inline',
  ['expanded', 'compressed'].flatMap((style) => {
    const settings = {
      style,
      charset: false,
      sourceMap: true,
      sourceMapIncludeSources: true,
      url: new URL('file:///r/in.scss'),
    };
    const { css, sourceMap } = compileString(SCSS, settings);
    const percentEncoded = `/*@ sourceMappingURL=data:application/json,${encodeURIComponent(JSON.stringify(sourceMap))}*/ /* end */`;
    return [
      [css, FROM_SASS, { projectRoot: '/r', inputSourceMap: JSON.stringify(sourceMap) }],
      [css + inlineMap(sourceMap), FROM_SASS, { projectRoot: '/r' }],
      [css + percentEncoded, FROM_SASS, { projectRoot: '/r' }],
    ];
  }),
);

const SECOND_LINE = { version: 3, sourceRoot: 'lib', sources: ['b.less'], mappings: ';AAIA' };

origins('what an input map leaves out has no origin', [
  [
    `.a{top:0}\n.b{left:0}\n.c{right:0}${inlineMap(SECOND_LINE)}`,
    { '.a': null, '.b': 'lib/b.less:5:0', left: 'lib/b.less:5:0', '.c': null },
  ],
]);

origins('only a final comment with a data: URL is a map', [
  ['\n.b{left:0}/*# sourceMappingURL=a.css.map */', { '.b': 'a.css:2:0' }],
  [`\n.b{left:0}${inlineMap(SECOND_LINE)}.c{top:0}/**/`, { '.b': 'a.css:2:0' }],
  [`\n.b{content:"${inlineMap(SECOND_LINE).trim()}"}/**/`, { '.b': 'a.css:2:0' }],
]);

test('the sources of an input map replace the file', () => {
  const map = {
    version: 3,
    sources: ['a.scss', 'b.scss', 'a.scss'],
    sourcesContent: ['a', null, 'a'],
    names: [],
    mappings: 'AEAA',
  };
  const { json, originOf } = reader(compile('.a{top:0}', { inputSourceMap: JSON.stringify(map) }));
  assert.deepEqual(
    [json.sources, json.sourcesContent, originOf('.a')],
    [['a.scss', 'b.scss'], ['a', null], 'a.scss:1:0'],
  );
});

test('an input map is decoded by its byte order mark', () => {
  const json = JSON.stringify({ version: 3, sources: ['é.scss'], mappings: 'AACA' });
  const inline = (text, encoding) =>
    compile(
      `.a{top:0}/*# sourceMappingURL=data:application/json;base64,${Buffer.from(text, encoding).toString('base64')} */`,
    );
  const marked = `\uFEFF${json}`;
  for (const result of [compile('.a{top:0}', { inputSourceMap: marked }), inline(marked), inline(marked, 'utf16le')]) {
    assert.equal(reader(result).originOf('.a'), 'é.scss:2:0');
  }
  assert.match(inline(json, 'latin1').warnings[0].message, /is ignored: it is not UTF-8/);
});

test('a broken input map warns, and is ignored', () => {
  const broken = [
    '{',
    '[]',
    { sections: [] },
    { sources: [], mappings: 'AAAA' },
    { sources: ['a'], mappings: 'AADA' },
    { sources: ['a'], mappings: 'A!é' },
    { sources: ['a'], mappings: 'AAAAA' },
    { sources: ['a'], mappings: `${'/'.repeat(40)}A` },
    { sources: Array(10_001).fill('a'), mappings: '' },
  ];
  const results = [
    ...broken.map((map) => [
      compile('.a{top:0}', { inputSourceMap: typeof map === 'string' ? map : JSON.stringify(map) }),
      1,
    ]),
    ...broken.map((map) => [compile(`.a{top:0}${inlineMap(map)}`), 2]),
    [compile('.a{top:0}\n/*# sourceMappingURL=data:application/json;base64,% */'), 2],
  ];
  for (const [result, line] of results) {
    assert.deepEqual(
      result.warnings.map(({ type, loc }) => [type, loc]),
      [['InvalidSourceMap', { filename: 'a.css', line, column: 1 }]],
    );
    assert.equal(reader(result).originOf('top'), 'a.css:1:3');
  }
});

const { corpus } = await import('../benches/corpus.mjs').catch(() => ({}));

/** The nodes of a sheet by `line:column`, as an independent parser finds them. */
function nodesByPlace(css) {
  const nodes = new Map();
  postcss.parse(css, { map: { prev: false } }).walk((node) => {
    nodes.set(`${node.source.start.line}:${node.source.start.column - 1}`, node);
  });
  return nodes;
}

/** Whether `output` could have been made from `input`. Passes respell selectors and make shorthands, but keep names. */
function isMadeFrom(output, input) {
  if (output.prop?.startsWith('--honecss-')) return input?.prop === 'color-scheme';
  if (output.type === 'decl')
    return input?.type === 'decl' && (!output.prop.startsWith('--') || output.prop === input.prop);
  if (output.type === 'comment') return input?.type === 'comment';
  // Lowering makes conditional rules out of style rules and declarations.
  if (output.type === 'atrule' || input?.type !== 'rule') return input !== undefined;
  let written = '';
  for (let node = input; node; node = node.parent) written += node.selector ?? node.params ?? '';
  const classes = output.selectors[0].match(/\.[a-z][\w-]*/gi) ?? [];
  return classes.every((name) => written.includes(name));
}

test('every rule and declaration of the corpus leads back to its own', {
  skip: !corpus && 'run npm ci in benches/',
}, () => {
  for (const { name, code, targets } of corpus) {
    const text = `/* é😀 */${code}`;
    const inputs = nodesByPlace(text);
    const result = compile(text, { targets, errorRecovery: true });
    assert.deepEqual(result.code, compile(text, { targets, errorRecovery: true, sourceMap: false }).code);
    const { consumer, css } = reader(result);
    const wrong = [];
    for (const node of nodesByPlace(css).values()) {
      const { source, line, column } = consumer.originalPositionFor({
        line: node.source.start.line,
        column: node.source.start.column - 1,
      });
      if (source !== 'a.css' || !isMadeFrom(node, inputs.get(`${line}:${column}`)))
        wrong.push(`${line}:${column} ${node}`.slice(0, 120));
    }
    assert.deepEqual(wrong.slice(0, 5), [], name);
  }
});
