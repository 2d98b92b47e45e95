import assert from 'node:assert/strict';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import globalComposes, { globalComposesCustomAtRules } from '@sardine/lightningcss-plugin-global-composes';
import globalCustomQueries from '@sardine/lightningcss-plugin-global-custom-queries';
import urlComposer from '@sardine/lightningcss-plugin-url-composer';
import * as lightningcss from 'lightningcss';
import { HOOKS } from '../../js/visitors/dispatch.js';
import { compile } from '../support/table.mjs';
import { PLUGINS } from './plugins.mjs';

const folder = mkdtempSync(join(tmpdir(), 'honecss-'));
after(() => rmSync(folder, { recursive: true }));
const source = join(folder, 'shared.css');
writeFileSync(
  source,
  '@custom-media --narrow (max-width:30em);.card{color:var(--a);margin:0 auto;border:1px solid red!important}',
);

const PUBLISHED = [
  [
    'url-composer',
    () => urlComposer({ ROOT: '/a' }),
    `a{background:url(\${ROOT}/b.svg)}`,
    'a{background:url(/a/b.svg)}',
  ],
  [
    'global-custom-queries',
    () => globalCustomQueries({ source }),
    '@media (--narrow) and (color),print{a{top:0}}',
    '@media(max-width:30em) and (color),print{a{top:0}}',
  ],
  ...[{}, { customAtRules: globalComposesCustomAtRules }].map((options) => [
    `global-composes, with ${Object.keys(options)[0] ?? 'an unknown rule'}`,
    () => globalComposes({ source }),
    'a{@composes card;top:0}',
    'a{color:var(--a);margin:0 auto;border:1px solid red!important;top:0}',
    options,
  ]),
];

function onLightning(css, options) {
  return lightningcss
    .transform({ filename: 'a.css', code: Buffer.from(css), minify: true, ...options })
    .code.toString();
}

for (const [name, make, input, expected, options] of [...PLUGINS, ...PUBLISHED]) {
  test(name, () => {
    const ours = compile(input, { ...options, visitor: make() });
    assert.equal(ours, expected);
    // One more pass gives both outputs the same spelling.
    assert.equal(onLightning(ours), onLightning(onLightning(input, { ...options, visitor: make() })));
  });
}

test('the plugins use every hook', () => {
  assert.deepEqual(new Set(PLUGINS.flatMap(([, make]) => Object.keys(make()))), new Set(HOOKS));
});
