const CssMinimizerPlugin = require('css-minimizer-webpack-plugin');

module.exports = require('./base.js')('minimizer', {
  minimizer: new CssMinimizerPlugin({
    minify: CssMinimizerPlugin.lightningCssMinify,
    minimizerOptions: { targets: { chrome: 100 << 16 }, drafts: { customMedia: true } },
  }),
});
