import loader from './index.js';

export const { HonecssMinimizer } = loader;
export default loader;
