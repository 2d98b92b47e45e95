const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const MiniCssExtractPlugin = require('mini-css-extract-plugin');

/** Copies the page beside the bundle. */
function emitPage(compiler) {
  compiler.hooks.thisCompilation.tap('page', (compilation) => {
    const page = readFileSync(join(__dirname, 'index.html'));
    compilation.emitAsset('index.html', new compiler.webpack.sources.RawSource(page));
  });
}

/** What the three configurations share. `loaders` run before css-loader. */
module.exports = (name, { loaders = [], minimizer }) => ({
  mode: 'production',
  context: join(__dirname, '..'),
  entry: './site/main.js',
  output: { path: join(__dirname, 'dist', name) },
  devtool: 'source-map',
  module: {
    rules: [
      {
        test: /\.css$/,
        use: [MiniCssExtractPlugin.loader, { loader: 'css-loader', options: { importLoaders: 1 } }, ...loaders],
      },
    ],
  },
  plugins: [new MiniCssExtractPlugin(), emitPage],
  optimization: { minimizer: [minimizer] },
});
