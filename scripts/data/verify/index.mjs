// Holds the generated data to real browsers: `npm run data:verify -- [chrome] [firefox] [--seed=1] [--verbose]`.

import { BROWSER_NAMES } from './browser.mjs';
import { verifyFacts } from './facts.mjs';
import { verifyValues } from './values.mjs';

const chosen = BROWSER_NAMES.filter((name) => process.argv.includes(name));
const seed = Number(process.argv.find((argument) => argument.startsWith('--seed='))?.slice(7) ?? 1);

for (const browser of chosen.length > 0 ? chosen : BROWSER_NAMES) {
  for (const problem of [...(await verifyFacts(browser)), ...(await verifyValues(browser, seed))]) {
    console.error(`${browser}: ${problem}`);
    process.exitCode = 1;
  }
}
