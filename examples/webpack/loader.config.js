const { LightningCssMinifyPlugin } = require('lightningcss-loader');

module.exports = require('./base.js')('loader', {
  loaders: [{ loader: 'lightningcss-loader', options: { targets: 'chrome 100', drafts: { customMedia: true } } }],
  minimizer: new LightningCssMinifyPlugin(),
});
