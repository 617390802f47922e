import browser from 'webextension-polyfill';
import * as z from 'zod/mini';
import { readingSchema } from '../text/request/job';

// A selection on its way from the context menu to the reader's window. In its address, it would enter the history.

/** With no reading, it is to be answered. */
const selectionSchema = z.object({ text: z.string(), reading: z.nullable(readingSchema) });

export type LeftSelection = z.infer<typeof selectionSchema>;

export async function leaveSelection(selection: LeftSelection): Promise<string> {
  const id = crypto.randomUUID();
  await browser.storage.session.set({ [`selection:${id}`]: selection });
  return id;
}

export async function takeSelection(id: string): Promise<LeftSelection | undefined> {
  const key = `selection:${id}`;
  const stored = await browser.storage.session.get(key);
  await browser.storage.session.remove(key);
  return selectionSchema.safeParse(stored[key]).data;
}
