import browser from 'webextension-polyfill';
import type { OwnPage } from '../messages/to-background';

export async function openPage(page: OwnPage): Promise<void> {
  if (page === 'options') await browser.runtime.openOptionsPage();
  else await browser.tabs.create({ url: browser.runtime.getURL(`/${page}.html`) });
}

export async function openToAdd(download: string): Promise<void> {
  await browser.tabs.create({ url: browser.runtime.getURL(`/options.html?add=${download}`) });
}
