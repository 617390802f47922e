import browser from 'webextension-polyfill';
import * as z from 'zod/mini';

// In memory alone, out of the reach of content scripts, and gone with the tab or the browser.

const MOST_OF_A_KIND = 5;
const PREFIX = 'recent:';

export const recentDraftSchema = z.object({
  /** A draft that an Insert replaced, or a result that was never inserted. */
  kind: z.enum(['replaced', 'discarded']),
  text: z.string(),
});

export type RecentDraft = z.infer<typeof recentDraftSchema>;

/** Newest first. */
export async function loadRecentDrafts(tabId: number): Promise<RecentDraft[]> {
  const stored = await browser.storage.session.get(PREFIX + tabId);
  return z.array(recentDraftSchema).safeParse(stored[PREFIX + tabId]).data ?? [];
}

export async function keepRecentDraft(tabId: number, draft: RecentDraft): Promise<void> {
  await navigator.locks.request(PREFIX, async () => {
    const others = (await loadRecentDrafts(tabId)).filter(
      ({ kind, text }) => kind !== draft.kind || text !== draft.text,
    );
    const oldest = others.filter(({ kind }) => kind === draft.kind)[MOST_OF_A_KIND - 1];
    await browser.storage.session.set({
      [PREFIX + tabId]: [draft, ...others.filter((each) => each !== oldest)],
    });
  });
}

/** Those of one tab, or of all. */
export async function clearRecentDrafts(tabId?: number): Promise<void> {
  await navigator.locks.request(PREFIX, async () => {
    const keys =
      tabId === undefined ? Object.keys(await browser.storage.session.get()) : [PREFIX + tabId];
    await browser.storage.session.remove(keys.filter((key) => key.startsWith(PREFIX)));
  });
}
