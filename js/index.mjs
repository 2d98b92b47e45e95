import honecss from './index.js';

export const {
  transform,
  transformStyleAttribute,
  bundle,
  bundleAsync,
  validate,
  browserslistToTargets,
  composeVisitors,
  Features,
} = honecss;
