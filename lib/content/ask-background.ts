import { browser } from 'wxt/browser';
import type { FrameMessage } from '../messages/between-frames';
import type { BackgroundAnswers, BackgroundRequest } from '../messages/to-background';

/** The background's answer, or null where it has none or the extension is gone. */
export async function askBackground<Request extends BackgroundRequest>(
  request: Request,
): Promise<BackgroundAnswers[Request['type']] | null> {
  try {
    return (await browser.runtime.sendMessage(request)) ?? null;
  } catch {
    return null;
  }
}

/** Sends to one frame of this tab, or to all. The answer is that frame's, and has to be parsed. */
export const relay = (frameId: number | undefined, message: FrameMessage): Promise<unknown> =>
  askBackground({ type: 'relay', frameId, message });
