'use strict';

const { dirname, relative, resolve } = require('node:path');
const { compile } = require('./compile.js');

/** A scheme has at least two letters, which a Windows drive has not. */
const isUrl = (/** @type {string} */ source) => /^[a-z][a-z\d+.-]+:/i.test(source);

/**
 * The folder that every match of a glob is in.
 * @param {string} glob
 */
const baseOf = (glob) => dirname(`${glob.split(/[*?[{(]/)[0]}_`);

/**
 * @this {any} webpack's `LoaderContext`.
 * @param {string} source
 * @param {object | string} [inputMap]
 */
function loader(source, inputMap) {
  const done = this.async();
  load(this, source, inputMap).then(({ code, map }) => done(null, code, map), done);
}

/**
 * @param {any} context
 * @param {string} source
 * @param {object | string} [inputMap]
 */
async function load(context, source, inputMap) {
  const { rootContext: root, resourcePath, sourceMap } = context;
  const { code, map, warnings, dependencies } = await compile({
    sourceMap,
    ...context.getOptions(),
    filename: relative(root, resourcePath),
    projectRoot: root,
    code: source,
    inputSourceMap: inputMap && typeof inputMap === 'object' ? JSON.stringify(inputMap) : inputMap,
  });
  for (const warning of warnings) context.emitWarning(warning);
  for (const dependency of dependencies) {
    if (dependency.type === 'file') context.addDependency(resolve(root, dependency.filePath));
    if (dependency.type === 'glob') context.addContextDependency(resolve(root, baseOf(dependency.glob)));
  }
  // Loaders pass absolute paths to each other.
  if (map) map.sources = map.sources.map((/** @type {string} */ path) => (isUrl(path) ? path : resolve(root, path)));
  return { code, map };
}

module.exports = { loader };
