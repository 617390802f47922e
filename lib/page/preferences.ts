import { browser } from 'wxt/browser';
import { covers } from '../settings/sites';

export interface Preferences {
  isOff: boolean;
  warmWhileTyping: boolean;
}

/** The two settings that the always-on script needs, read without the weight of the rest. */
export async function loadPreferences(): Promise<Preferences> {
  const { settings } = await browser.storage.local.get('settings');
  const { disabledSites, warmWhileTyping }: Record<string, unknown> = Object(settings);
  // A frame is off with the site in the address bar, and with its own.
  const hostnames = [origin, ...(location.ancestorOrigins ?? [])].map((each) =>
    each.replace(/^.*\/\/|:\d+$/g, ''),
  );
  const sites: unknown[] = Array.isArray(disabledSites) ? disabledSites : [];
  return {
    isOff: sites.some((site) => hostnames.some((hostname) => covers(String(site), hostname))),
    warmWhileTyping: warmWhileTyping === true,
  };
}
