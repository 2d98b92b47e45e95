import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

/** A folder of public test data, and the options of a test that is skipped without it. */
export function suite(name) {
  const folder = fileURLToPath(new URL(`../../../shared/suites/${name}`, import.meta.url));
  return { folder, needed: { skip: !existsSync(folder) && `../shared/suites/${name} is absent` } };
}
