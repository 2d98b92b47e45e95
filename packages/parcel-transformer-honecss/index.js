'use strict';

const { join, relative } = require('node:path');
const { Transformer } = require('@parcel/plugin');
const { default: SourceMap } = require('@parcel/source-map');
const browserslist = require('browserslist');
const { browserslistToTargets, transformAsync, transformStyleAttribute } = require('honecss');
const { scriptFor } = require('./module.js');

module.exports = new Transformer({
  async loadConfig({ config, options }) {
    const packageKey = 'parcel-transformer-honecss';
    return (await config.getConfigFrom(join(options.projectRoot, 'index'), [], { packageKey }))?.contents ?? {};
  },

  async transform({ asset, config, options, logger }) {
    const { filePath } = asset;
    const result = await compile(asset, config, options.projectRoot).catch((error) => {
      // With these fields Parcel prints a code frame.
      throw Object.assign(error, { filePath, fileName: filePath });
    });
    for (const { message, loc } of result.warnings) {
      logger.warn({ message, codeFrames: [{ filePath, codeHighlights: [{ start: loc, end: loc }] }] });
    }
    if (Object.keys(result.references ?? {}).length > 0) {
      throw new Error(`${filePath}: parcel-transformer-honecss does not resolve names "from" other files`);
    }

    if (result.map) {
      const map = new SourceMap(options.projectRoot);
      map.addVLQMap(JSON.parse(result.map.toString()));
      const inputMap = await asset.getMap();
      if (inputMap) map.extends(inputMap);
      asset.setMap(map);
    }
    for (const dependency of result.dependencies ?? []) addDependency(asset, dependency);
    asset.setBuffer(result.code);
    if (!result.exports) return [asset];

    asset.uniqueKey ??= asset.id;
    return [asset, { type: 'js', content: scriptFor(result.exports, asset.uniqueKey) }];
  },
});

/**
 * @param {any} asset
 * @param {Partial<import('honecss').TransformOptions>} config
 * @param {string} projectRoot
 * @returns {Promise<import('honecss').TransformAttributeResult & Partial<import('honecss').TransformResult>>}
 */
async function compile(asset, config, projectRoot) {
  const { browsers } = asset.env.engines;
  const settings = {
    ...config,
    filename: relative(projectRoot, asset.filePath).replaceAll('\\', '/'),
    code: await asset.getBuffer(),
    targets: browsers && browserslistToTargets(browserslist(browsers)),
  };
  if (asset.meta.type === 'attr') return transformStyleAttribute({ ...settings, analyzeDependencies: true });
  const isModule = asset.meta.type !== 'tag' && /\.module\.\w+$/.test(asset.filePath);
  return transformAsync({
    ...settings,
    cssModules: isModule && (config.cssModules || true),
    analyzeDependencies: { preserveImports: true },
    sourceMap: Boolean(asset.env.sourceMap),
  });
}

/**
 * Parcel's packager finds each dependency in the CSS by `meta.placeholder`.
 * @param {any} asset
 * @param {import('honecss').Dependency} dependency
 */
function addDependency(asset, dependency) {
  if (dependency.type !== 'url' && dependency.type !== 'import') return;
  const { url, placeholder } = dependency;
  const { start, end } = dependency.loc;
  const loc = { filePath: asset.filePath, start, end: { ...end, column: end.column + 1 } };
  if (dependency.type === 'url') {
    asset.addURLDependency(url, { loc, meta: { placeholder } });
  } else {
    const meta = { placeholder, isCSSImport: true, media: dependency.media };
    asset.addDependency({ specifier: url, specifierType: 'url', packageConditions: ['style'], loc, meta });
  }
}
