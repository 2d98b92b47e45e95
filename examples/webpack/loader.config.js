const { LightningCssMinifyPlugin } = require('lightningcss-loader');

const config = require('./base.js')('loader', {
  loaders: [{ loader: 'lightningcss-loader', options: { targets: 'chrome 100', drafts: { customMedia: true } } }],
  minimizer: new LightningCssMinifyPlugin(),
});

module.exports = { ...config, entry: [config.entry, './webpack/queries.css'] };
