// By default Vite only minifies with `lightningcss`. `--mode transformer` has it compile the CSS too.
export default ({ mode }) => ({
  base: './',
  css: {
    transformer: mode === 'transformer' ? 'lightningcss' : 'postcss',
    lightningcss: { drafts: { customMedia: true } },
  },
  dev: { sourcemap: { css: true } },
  build: { outDir: `dist/${mode}`, sourcemap: true, assetsInlineLimit: 0, cssTarget: 'chrome100' },
});
