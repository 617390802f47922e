import { browser } from 'wxt/browser';
import type { OwnPage } from '../protocol';

export async function openPage(page: OwnPage): Promise<void> {
  if (page === 'options') await browser.runtime.openOptionsPage();
  else await browser.tabs.create({ url: browser.runtime.getURL('/welcome.html') });
}
