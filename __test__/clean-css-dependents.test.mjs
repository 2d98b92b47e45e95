import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import { test } from 'node:test';

const require = createRequire(import.meta.url);

/** Loads html-minifier-terser afresh, with the given class as its `clean-css`. */
function minifierWith(CleanCSS) {
  const path = require.resolve('html-minifier-terser');
  const dependency = createRequire(path).resolve('clean-css');
  delete require.cache[path];
  require.cache[dependency] = { id: dependency, loaded: true, exports: CleanCSS };
  return require(path).minify;
}

const theirs = minifierWith(require('clean-css'));
const ours = minifierWith(require('honecss/clean-css'));

test('html-minifier-terser gives the same markup with ours in place of clean-css', async () => {
  for (const html of [
    '<style>a > b { color: #FF0000; margin: 0px } c {}</style>',
    '<p style="color : red ; background : url(a.png) no-repeat">a</p>',
    '<p style="">a</p><style></style>',
    '<link media="all"><link media="(min-width: 10px)"><link media="screen and (min-width: 10px), print">',
    '<style>@import "missing.css"; a { top: 0px }</style>',
    '<style>a { top: <%= top %>; left: 0px }</style>',
    '<style><%= rules %></style>',
    '<style>a { top: 0px } <?php echo $rules ?></style>',
    '<p style="<%= declarations %>">a</p>',
    '<p style="top: 0px; <%= declarations %>">a</p>',
  ]) {
    for (const minifyCSS of [true, { level: 2 }]) {
      assert.equal(await ours(html, { minifyCSS }), await theirs(html, { minifyCSS }), html);
    }
  }
});

test('it is ours that runs', async () => {
  assert.equal(await ours('<p style="top: calc(1px + 2px)"></p>', { minifyCSS: true }), '<p style="top:3px"></p>');
});
