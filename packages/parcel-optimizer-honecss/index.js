'use strict';

const { Optimizer } = require('@parcel/plugin');
const { default: SourceMap } = require('@parcel/source-map');
const browserslist = require('browserslist');
const { browserslistToTargets, transformAsync, transformStyleAttribute } = require('honecss');

module.exports = new Optimizer({
  async optimize({ bundle, contents, map: inputMap, options, getSourceMapReference }) {
    const { shouldOptimize, engines, sourceMap } = bundle.env;
    if (!shouldOptimize) return { contents, map: inputMap };

    const settings = {
      filename: bundle.name,
      code: typeof contents.pipe === 'function' ? Buffer.concat(await contents.toArray()) : contents,
      minify: true,
      targets: engines.browsers && browserslistToTargets(browserslist(engines.browsers)),
    };
    if (bundle.getMainEntry()?.meta.type === 'attr') return { contents: transformStyleAttribute(settings).code };

    const result = await transformAsync({ ...settings, sourceMap: Boolean(sourceMap) });
    if (!result.map) return { contents: result.code };
    const map = new SourceMap(options.projectRoot);
    map.addVLQMap(JSON.parse(result.map.toString()));
    if (inputMap) map.extends(inputMap);
    const reference = await getSourceMapReference(map);
    return { contents: reference ? `${result.code}\n/*# sourceMappingURL=${reference} */\n` : result.code, map };
  },
});
