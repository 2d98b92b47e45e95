// The entry for Node, where the module is ready on import.

import './node-start.mjs';

export * from '../../js/index.mjs';

export async function init() {}

export default init;
