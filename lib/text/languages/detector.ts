import type { eld } from 'eld/extrasmall';

// The detector's table is a megabyte, which the background must not build each time that it wakes.

const DETECTOR_SCRIPT = '/detector.js';

declare global {
  var sparkdraftDetector: typeof eld | undefined;
  /** Only workers have it. */
  var importScripts: ((url: string) => void) | undefined;
}

/** Comes before anything that detects a language. A service worker has no `import()`. */
export async function loadDetector(): Promise<void> {
  if (globalThis.sparkdraftDetector) return;
  if (globalThis.importScripts) globalThis.importScripts(DETECTOR_SCRIPT);
  else await import(/* @vite-ignore */ DETECTOR_SCRIPT);
}

export function detector(): typeof eld {
  if (!globalThis.sparkdraftDetector) throw new Error('The language detector is not loaded.');
  return globalThis.sparkdraftDetector;
}
