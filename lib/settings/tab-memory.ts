import browser from 'webextension-polyfill';
import * as z from 'zod/mini';

// What a tab's conversations leave behind across page loads. In memory alone, for one site, and gone with the tab.

const PREFIX = 'tab:';

export const waitingReplySchema = z.object({
  /** The message that it answers. */
  message: z.string(),
  /** Empty where it was not finished. */
  text: z.string(),
});

const memorySchema = z.object({
  site: z.string(),
  /** Digests of what the user may have sent. */
  sent: z.array(z.string()),
  /** The names, or looks of rows, under which that then appeared. */
  identities: z.array(z.string()),
  reply: z.nullable(waitingReplySchema),
});

export type WaitingReply = z.infer<typeof waitingReplySchema>;
export type TabMemory = z.infer<typeof memorySchema>;

export async function recall(tabId: number, site: string): Promise<TabMemory> {
  const stored = await browser.storage.session.get(PREFIX + tabId);
  const memory = memorySchema.safeParse(stored[PREFIX + tabId]).data;
  return memory?.site === site ? memory : { site, sent: [], identities: [], reply: null };
}

export async function remember(
  tabId: number,
  site: string,
  change: (memory: TabMemory) => Partial<TabMemory>,
): Promise<void> {
  await navigator.locks.request(PREFIX, async () => {
    const memory = await recall(tabId, site);
    await browser.storage.session.set({ [PREFIX + tabId]: { ...memory, ...change(memory) } });
  });
}

export const forgetTab = (tabId: number): Promise<void> =>
  browser.storage.session.remove(PREFIX + tabId);
