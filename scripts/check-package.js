import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Every page of every site pays for the scripts that the manifest injects. */
const BUDGET = 20_000;
const REMOTE_CODE =
  /https?:\/\/(?:[\w.-]*(?:cdn|jsdelivr|unpkg|esm\.sh|skypack)[^\s"'`]*|(?!github\.com\/|huggingface\.co\/docs\/)[^\s"'`]+\.(?:m?js|wasm)\b)/;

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

/**
 * The stores reject a package that could load code from elsewhere.
 * @param {string} folder
 */
export function assertNoRemoteCode(folder) {
  for (const file of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const code = /\.(?:m?js|html)$/.test(file) ? readFileSync(join(folder, file), 'utf8') : '';
    const address = REMOTE_CODE.exec(code);
    if (address)
      throw new Error(`${file} names remote code: ${address[0]}. Ship that code in the package.`);
  }
}
