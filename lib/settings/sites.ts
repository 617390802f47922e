/** A site covers its subdomains. */
export function covers(site: string, hostname: string): boolean {
  return hostname === site || hostname.endsWith(`.${site}`);
}

/** The host name in whatever was pasted, or null. */
export function parseSite(pasted: string): string | null {
  const address = `http://${pasted
    .trim()
    .replace(/^\w+:\/\//, '')
    .replace(/^\*\./, '')}`;
  return URL.canParse(address) && !/\s/.test(address) ? new URL(address).hostname : null;
}

export const hostnameOf = (url = ''): string => (URL.canParse(url) ? new URL(url).hostname : '');

export type SiteList = 'disabledSites' | 'sitesWithoutButton' | 'sitesWithoutMarks';
