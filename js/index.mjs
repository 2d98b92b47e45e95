import honecss from './index.js';

export const {
  transform,
  transformStyleAttribute,
  bundle,
  bundleAsync,
  browserslistToTargets,
  composeVisitors,
  Features,
} = honecss;
