import { createHash } from 'node:crypto';
import { corpus, OLD_TARGETS } from '../../benches/corpus.mjs';

/** Each stylesheet of the corpus, with sets of options that between them run every pass. */
export const compilations = corpus.map(({ name, code, targets }) => ({
  name,
  code,
  variants: [
    { filename: `${name}.css`, minify: true, targets },
    { filename: `${name}.css`, targets: OLD_TARGETS, sourceMap: true },
    { filename: `${name}.css`, minify: true, cssModules: true, errorRecovery: true },
  ],
}));

export const digest = (bytes) => createHash('sha256').update(bytes).digest('hex');

/** What a call gives or throws, in a form that can be compared. */
export async function outcome(call) {
  try {
    const result = await call();
    return result.code ? { ...result, code: digest(result.code), map: result.map && digest(result.map) } : result;
  } catch (error) {
    return { ...error, thrown: error.constructor.name, message: error.message };
  }
}
