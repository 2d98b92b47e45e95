import honecss from './index.js';

export const { transform, transformStyleAttribute } = honecss;
