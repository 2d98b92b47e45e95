// Parcel is installed only in examples/, so the little that the plugins import is declared here.

declare module '@parcel/plugin' {
  // biome-ignore lint/suspicious/noExplicitAny: the real types come only with all of Parcel
  type Hooks = Record<string, (input: any) => unknown>;
  export const Transformer: new (hooks: Hooks) => object;
  export const Optimizer: new (hooks: Hooks) => object;
}

declare module '@parcel/source-map' {
  export default class SourceMap {
    constructor(projectRoot: string);
    addVLQMap(map: object): void;
    extends(original: unknown): void;
  }
}
