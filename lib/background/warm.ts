import { openModel } from '../backends/model-client';
import { loadSettings } from '../settings/storage';
import { connectionFor } from './job/connection-for';
import { keepAlive } from './keep-alive';
import { SAMPLE_JOB, warmModel } from './warm-model';

const WARM_FOR_MILLISECONDS = 60_000;

let warmUntil = 0;

export function noteWarmth(): void {
  warmUntil = Date.now() + WARM_FOR_MILLISECONDS;
}

export function forgetWarmth(): void {
  warmUntil = 0;
}

/** Has the server load the model, unless it was used a moment ago. */
export async function warm(): Promise<void> {
  if (Date.now() < warmUntil) return;
  noteWarmth();
  const settings = await loadSettings();
  const signal = AbortSignal.timeout(Math.ceil(settings.waitMinutes * 60_000));
  // A fault is reported when the user asks for something, not when the pointer passes by.
  await keepAlive(async () => {
    const connection = connectionFor(SAMPLE_JOB, settings);
    await warmModel(await openModel(connection, signal), settings, signal);
  }).catch(forgetWarmth);
}
