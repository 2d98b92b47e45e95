// Usage: node webpack/build.js minimizer|loader|honecss

const webpack = require('webpack');

webpack(require(`./${process.argv[2]}.config.js`), (error, stats) => {
  console.log(error ?? stats.toString('minimal'));
  if (error || stats.hasErrors()) process.exitCode = 1;
});
