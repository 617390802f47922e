import { browser } from 'wxt/browser';
import type { WorkerRequest } from '../protocol';

/** The worker's answer, or null where it has none or the extension is gone. */
export async function askWorker<Answer>(request: WorkerRequest): Promise<Answer | null> {
  try {
    return (await browser.runtime.sendMessage<WorkerRequest, Answer>(request)) ?? null;
  } catch {
    return null;
  }
}
