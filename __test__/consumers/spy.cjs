// Preloaded into every process and worker of a build. It logs `addon.function` for each call of a CSS addon.

const { appendFileSync } = require('node:fs');
const { basename } = require('node:path');

const { dlopen } = process;
const log = process.env.ADDON_LOG;

process.dlopen = (module, file, ...flags) => {
  dlopen(module, file, ...flags);
  const [addon] = basename(file).split('.');
  if (addon !== 'honecss' && addon !== 'lightningcss') return;
  const spied = Object.entries(module.exports).map(([name, call]) => [
    name,
    (...args) => {
      appendFileSync(log, `${addon}.${name}\n`);
      return call(...args);
    },
  ]);
  module.exports = Object.fromEntries(spied);
};
