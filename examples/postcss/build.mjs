import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import postcss from 'postcss';
import postcssImport from 'postcss-import';
import postcssLightningcss from 'postcss-lightningcss';

const classes = {};
const processor = postcss([
  postcssImport(),
  postcssLightningcss({
    browsers: 'chrome 100',
    cssModules: 'auto',
    cssModulesJSON: (_file, exports) => Object.assign(classes, exports),
    lightningcssOptions: { drafts: { customMedia: true } },
  }),
]);

mkdirSync('postcss/dist', { recursive: true });
for (const name of ['style.css', 'card.module.css']) {
  const [from, to] = [`site/${name}`, `postcss/dist/${name}`];
  const { css, map } = await processor.process(readFileSync(from), { from, to, map: { inline: false } });
  writeFileSync(to, css);
  writeFileSync(`${to}.map`, map.toString());
}
copyFileSync('site/dot.svg', 'postcss/dist/dot.svg');

const card = [classes.card, ...classes.card.composes].map(({ name }) => name).join(' ');
writeFileSync('postcss/dist/index.html', readFileSync('postcss/index.html', 'utf8').replace('{card}', card));
