const { HonecssMinimizer } = require('honecss/webpack');

const targets = 'chrome 100';

module.exports = require('./base.js')('honecss', {
  loaders: [{ loader: 'honecss/webpack', options: { targets, drafts: { customMedia: true } } }],
  minimizer: new HonecssMinimizer({ targets }),
});
