// Compiled by tsc, and never run: the types that Vite and lightningcss-loader import, in the ways that they do.

import type Honecss from 'honecss';
import type { BundleAsyncOptions, CustomAtRules, TransformOptions } from 'honecss';
import { HonecssMinimizer, type LoaderOptions } from 'honecss/webpack';

export const vite: Omit<Honecss.BundleAsyncOptions<Honecss.CustomAtRules>, 'filename'> = { drafts: {} };
export const bundling: BundleAsyncOptions<CustomAtRules> = { filename: 'a.css' };
export const loader: Omit<TransformOptions<CustomAtRules>, 'code'> = { minify: true };

const options: LoaderOptions = { targets: 'chrome 100' };
export const minimizer = new HonecssMinimizer({ ...options, test: /\.css$/ });
