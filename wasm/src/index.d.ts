export * from '../../index.js';

/** Where the module is, or the module itself. */
export type InitInput = string | URL | Request | Response | ArrayBuffer | Uint8Array | WebAssembly.Module;

/**
 * Loads the WebAssembly module, by default from beside the script. Once one call has succeeded, others do nothing.
 * Under Node the module is ready on import, and no call does anything.
 */
export declare function init(input?: InitInput | Promise<InitInput>): Promise<void>;

export default init;
