import type { WhisperModel } from '../settings/schema';
import { downloadFolder, type Progress } from './download';
import { whisperModels } from './stores';
import CATALOG from './whisper-catalog.json';

export const whisperBytes = (model: WhisperModel): number => CATALOG[model].bytes;

export const downloadWhisper = async (model: WhisperModel, progress: Progress): Promise<void> =>
  whisperModels.write(model, await downloadFolder(CATALOG[model], progress));
