import honecss from './index.js';

export const { transform, transformStyleAttribute, browserslistToTargets, Features } = honecss;
