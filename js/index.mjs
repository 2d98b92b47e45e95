import honecss from './index.js';

export const {
  transform,
  transformAsync,
  transformStyleAttribute,
  bundle,
  bundleAsync,
  validate,
  browserslistToTargets,
  composeVisitors,
  Features,
} = honecss;
