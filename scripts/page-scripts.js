import { statSync } from 'node:fs';
import { join } from 'node:path';

/** Every page of every site pays for the scripts that the manifest injects. */
const BUDGET = 12_000;

/**
 * Leaves out WXT's start-up wrapper for scripts: 500 bytes of logging that a release never prints.
 * With it goes the script's return value, so each must set `globalName: false`.
 * @returns {import('vite').Plugin}
 */
export function withoutScriptWrapper() {
  return {
    name: 'without-script-wrapper',
    load(id) {
      const [, script] = id.split('virtual:wxt-unlisted-script-entrypoint?');
      return script && `import script from ${JSON.stringify(script)}; script.main();`;
    },
  };
}

/**
 * @param {string} folder
 * @param {string[]} files
 */
export function assertWithinBudget(folder, files) {
  const size = files.reduce((sum, file) => sum + statSync(join(folder, file)).size, 0);
  if (size > BUDGET) {
    throw new Error(
      `${files.join(' and ')}: ${size} bytes, over the budget of ${BUDGET}. Move code to the card script, which loads on first use.`,
    );
  }
}
