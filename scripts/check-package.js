import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** Every page of every site pays for the scripts that the manifest injects. */
const BUDGET = 20_000;
const REMOTE_CODE =
  /https?:\/\/(?:[\w.-]*(?:cdn|jsdelivr|unpkg|esm\.sh|skypack)[^\s"'`]*|(?!github\.com\/)[^\s"'`]+\.(?:m?js|wasm)\b)/;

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
    const address =
      /\.(?:js|html)$/.test(file) && REMOTE_CODE.exec(readFileSync(join(folder, file), 'utf8'));
    if (address)
      throw new Error(
        `${file} names remote code: ${address[0]}. Bundle that code, or take the address out as withoutWllamaCdn does.`,
      );
  }
}

/**
 * wllama names a CDN for a fallback build, which Sparkdraft switches off.
 * @returns {import('vite').Plugin}
 */
export function withoutWllamaCdn() {
  return {
    name: 'without-wllama-cdn',
    transform: (code, id) =>
      id.includes('@wllama/') ? code.replace(/https:\/\/cdn\.jsdelivr\.net\/[^"]*/g, '') : null,
  };
}
