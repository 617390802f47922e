import { delay } from 'es-toolkit';
import browser from 'webextension-polyfill';
import type { Command, Delivery } from '../messages/to-content';

/** A frame that is stuck must not hold up the others. */
const ENTER_MILLISECONDS = 1000;

/** The frame's answer, or undefined where no frame took the message. */
export function deliver(
  tabId: number,
  frameId: number | undefined,
  message: Delivery,
): Promise<unknown> {
  const target = frameId === undefined ? {} : { frameId };
  return browser.tabs.sendMessage(tabId, message, target).catch(() => undefined);
}

/** Starts the content script in those frames of a tab that lack it. Firefox starts it in all by itself. */
export async function enterFrames(tabId: number): Promise<void> {
  if (import.meta.env.FIREFOX) return;
  const entering = browser.scripting.executeScript({
    target: { tabId, allFrames: true },
    files: ['/page.js'],
    injectImmediately: true,
  });
  // Some tabs, such as the extension store's, refuse every script.
  await Promise.race([entering.catch(() => undefined), delay(ENTER_MILLISECONDS)]);
}

/** The frame's answer: undefined where no script runs, and false where it found nothing selected. */
export async function sendCommand(
  tabId: number,
  frameId: number | undefined,
  command: Command,
): Promise<unknown> {
  const answer = await deliver(tabId, frameId, { delivery: command });
  // A frame on a site that is off answers null, and must not get the command again.
  if (answer !== undefined || import.meta.env.FIREFOX) return answer;
  await enterFrames(tabId);
  return deliver(tabId, frameId, { delivery: command });
}
