import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { defineConfig } from 'wxt';
import { builtInCommand, SHORTCUT_SLOTS, slotCommand } from './lib/settings/actions';
import { BUILT_IN_IDS } from './lib/text/request/actions';
import { candidateTable } from './scripts/candidates.js';
import { assertNoRemoteCode, assertWithinBudget } from './scripts/check-package.js';
import { collectLicences, licenceText } from './scripts/licences.js';
import { findChromium, HAS_DISPLAY, SANDBOX_FLAGS } from './scripts/machine.js';
import { WHISPER_RUNTIME, withoutRemoteDefaults } from './scripts/whisper-runtime.js';
import { englishWords, wordCounts } from './scripts/word-counts.js';

const EVERY_FRAME = {
  matches: ['<all_urls>'],
  run_at: 'document_start' as const,
  all_frames: true,
  match_about_blank: true,
  match_origin_as_fallback: true,
};
const LICENCES_FILE = 'THIRD-PARTY-LICENSES.txt';

const harperWasm = fileURLToPath(
  new URL('harper_wasm_slim_bg.wasm', import.meta.resolve('harper.js')),
);
const { resolve } = createRequire(import.meta.url);
const hunspellWasm = resolve('hunspell-wasm/wasm/hunspell.wasm');
const wllamaWasm = resolve('@wllama/wllama/esm/wasm/wllama.wasm');
const chromium = findChromium();

export default defineConfig({
  imports: false,
  manifestVersion: 3,
  zip: { excludeSources: ['tests/**', 'test-results/**', 'docs/*.gif'] },
  // With no browser to open, `npm run dev` says which folder to load.
  webExt: {
    disabled: !HAS_DISPLAY || !chromium,
    binaries: chromium ? { chrome: chromium } : {},
    chromiumArgs: SANDBOX_FLAGS,
  },
  vite: () => ({
    plugins: [
      collectLicences(),
      {
        // As JSON, the detector's table loads seven times as fast, and a sleeping background waits for it.
        name: 'detector-table-as-json',
        async load(id) {
          if (!id.endsWith('/ngrams/extrasmall.js')) return null;
          const table = JSON.stringify((await import(pathToFileURL(id).href)).ngramsData);
          return `export const ngramsData = JSON.parse(${JSON.stringify(table)});`;
        },
      },
      {
        name: 'no-remote-defaults',
        renderChunk: (code) => ({ code: withoutRemoteDefaults(code), map: null }),
      },
    ],
    // Under npx the sources are inside node_modules, where tsconfig.json is not read.
    esbuild: { jsx: 'automatic', jsxImportSource: 'preact' },
    build: {
      modulePreload: false,
      target: ['chrome149', 'firefox148'],
      // zod's comments and the branches for Node in Harper and Hunspell are not ours to mend.
      rollupOptions: {
        onwarn: (warning, warn) =>
          warning.code === 'INVALID_ANNOTATION' ||
          /harper\.js|hunspell-wasm/.test(warning.message) ||
          warn(warning),
      },
    },
  }),
  manifest: ({ browser }) => ({
    name: '__MSG_extensionName__',
    description: '__MSG_extensionDescription__',
    default_locale: 'en',
    permissions: [
      'storage',
      'contextMenus',
      ...(browser === 'firefox'
        ? ['declarativeNetRequestWithHostAccess']
        : ['scripting', 'offscreen', 'unlimitedStorage']),
    ],
    host_permissions: ['<all_urls>'],
    content_scripts:
      browser === 'firefox'
        ? [{ ...EVERY_FRAME, js: ['page.js'] }]
        : [
            { ...EVERY_FRAME, js: ['page.js'], all_frames: false },
            { ...EVERY_FRAME, js: ['frame-stub.js'], world: 'MAIN' },
          ],
    // An address that changes with each browser start keeps sites from detecting the extension.
    web_accessible_resources: [
      {
        resources: ['card.js', 'marks.js', 'conversation.js'],
        matches: ['<all_urls>'],
        ...(browser !== 'firefox' && { use_dynamic_url: true }),
      },
    ],
    commands: {
      rewrite: { description: '__MSG_commandRewrite__', suggested_key: { default: 'Alt+Shift+D' } },
      reply: { description: '__MSG_commandReply__', suggested_key: { default: 'Alt+Shift+Y' } },
      'next-mark': {
        description: '__MSG_commandNextMark__',
        suggested_key: { default: 'Alt+Shift+G' },
      },
      'fix-mark': {
        description: '__MSG_commandFixMark__',
        suggested_key: { default: 'Alt+Shift+F' },
      },
      summarize: { description: '__MSG_commandSummarize__' },
      'translate-selection': { description: '__MSG_commandTranslate__' },
      ...Object.fromEntries([
        ...BUILT_IN_IDS.map((id) => [builtInCommand(id), { description: `__MSG_action_${id}__` }]),
        ...SHORTCUT_SLOTS.map((slot) => [
          slotCommand(slot),
          { description: `__MSG_ownAction__ ${slot}` },
        ]),
      ]),
    },
    content_security_policy: {
      extension_pages: "script-src 'self' 'wasm-unsafe-eval'; object-src 'self'",
    },
    ...(browser === 'firefox'
      ? {
          browser_specific_settings: {
            gecko: {
              id: '{6f0d1c52-8a3e-4b7d-9c41-5e2a7b90d3f8}',
              strict_min_version: '148.0',
              // Mozilla counts whatever leaves the browser, also for a server of the user's own.
              data_collection_permissions: {
                required: [
                  'personalCommunications',
                  'websiteContent',
                  'personallyIdentifyingInfo',
                  'authenticationInfo',
                ],
              },
            },
          },
        }
      : {
          // The first in which an extension's `fetch` can set Origin.
          minimum_chrome_version: '149',
          // These two allow the shared memory that the on-device model's threads need.
          cross_origin_embedder_policy: { value: 'require-corp' },
          cross_origin_opener_policy: { value: 'same-origin' },
        }),
  }),
  hooks: {
    'build:publicAssets': ({ config }, assets) => {
      assets.push(
        { absoluteSrc: harperWasm, relativeDest: 'wasm/harper.wasm' },
        { absoluteSrc: hunspellWasm, relativeDest: 'wasm/hunspell.wasm' },
        ...WHISPER_RUNTIME,
        { contents: wordCounts(), relativeDest: 'word-counts.txt' },
        { contents: candidateTable(), relativeDest: 'candidates.txt' },
        { contents: englishWords(), relativeDest: 'english-words.txt' },
        { absoluteSrc: join(config.root, 'LICENSE'), relativeDest: 'LICENSE.txt' },
      );
      if (config.browser !== 'firefox')
        assets.push({ absoluteSrc: wllamaWasm, relativeDest: 'wasm/wllama.wasm' });
    },
    'build:done': ({ config }, output) => {
      writeFileSync(join(config.outDir, LICENCES_FILE), licenceText());
      output.publicAssets.push({ type: 'asset', fileName: LICENCES_FILE });
      const injected = output.manifest.content_scripts?.flatMap(({ js = [] }) => js) ?? [];
      if (config.mode === 'production') assertNoRemoteCode(config.outDir);
      // Under npx the bundler's version is not locked, and a few bytes must not stop an install.
      if (config.mode === 'production' && !config.root.includes('node_modules'))
        assertWithinBudget(config.outDir, injected);
    },
  },
});
