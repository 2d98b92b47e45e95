'use strict';

const { transformAsync } = require('../index.js');
const { invalidArgument } = require('../schema.js');

/** Their results are more than CSS, and webpack leaves that work to css-loader. */
const UNSUPPORTED = ['cssModules', 'analyzeDependencies'];

/**
 * webpack prints only the message, so the position goes into it. The stack would say nothing about the CSS.
 * @param {string} message
 * @param {import('../../index.d.ts').ErrorLocation} loc
 */
function placed(message, { filename, line, column }) {
  return Object.assign(new Error(`${filename}:${line}:${column}: ${message}`), { hideStack: true, stack: '' });
}

/**
 * `transformAsync`, with errors, warnings and the map as webpack takes them.
 * @param {import('../../index.d.ts').TransformOptions & Record<string, unknown>} options
 */
async function compile(options) {
  const unsupported = UNSUPPORTED.find((name) => options[name]);
  if (unsupported) throw invalidArgument(`honecss/webpack does not take ${unsupported}: css-loader does that work`);
  const { code, map, warnings, dependencies } = await transformAsync(options).catch((error) => {
    throw error?.loc ? placed(error.message, { filename: error.fileName, ...error.loc }) : error;
  });
  return {
    code: code.toString(),
    map: map ? JSON.parse(map.toString()) : undefined,
    warnings: warnings.map(({ message, loc }) => placed(message, loc)),
    dependencies: dependencies ?? [],
  };
}

module.exports = { compile };
