import { join } from 'node:path';
import { ROOT } from '../../scripts/machine.js';

export const RELEASE = join(ROOT, '.output/chrome-mv3');
export const FIREFOX_RELEASE = join(ROOT, '.output/firefox-mv3');
/** The release builds with their shadow roots open, so that locators can reach the UI. */
export const OPEN = join(ROOT, '.cache/chrome-open');
export const FIREFOX_OPEN = join(ROOT, '.cache/firefox-open');
export const BUNDLES = join(ROOT, '.cache/bundles');

export const WHISPER_CACHE = join(ROOT, 'node_modules/.cache/sparkdraft/whisper-tiny');
export const GRAMMAR_CACHE = join(ROOT, 'node_modules/.cache/sparkdraft/grammar');
