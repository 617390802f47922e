import { hasBrowserModel } from '../../lib/backends/browser-model';
import type { PresetId } from '../../lib/settings/presets';

export function isOffered(preset: PresetId): boolean {
  // wllama starts its workers from blobs, which Firefox does not allow an extension.
  if (preset === 'onDevice') return !import.meta.env.FIREFOX;
  return preset !== 'browser' || hasBrowserModel();
}
