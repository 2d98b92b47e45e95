'use strict';

// webpack takes the module itself for the loader.

const { HonecssMinimizer } = require('./minimizer.js');

module.exports = Object.assign(require('./loader.js').loader, { HonecssMinimizer });
