import browser from 'webextension-polyfill';

/** Shared by the worker and the extension's pages, for as long as each needs its rule. */
const LOCK = 'origin-rules';

/**
 * Firefox's `fetch` can neither set Origin nor leave it out, so a rule removes it. The browser weighs
 * a rule for every request of every site, so it lasts only until the server answers.
 */
export async function fetchWithoutOrigin(url: string, init: RequestInit): Promise<Response> {
  // The rule does not wait for the lock. Asking is enough to keep `dropRules` from it.
  const held = navigator.locks.request(LOCK, { mode: 'shared' }, () => answer);
  const answer = addRule(new URL(url).origin).then(() => fetch(url, init));
  await Promise.allSettled([held, answer]);
  void dropRules();
  return answer;
}

async function addRule(origin: string): Promise<void> {
  // A random id spares each request a look at the other rules.
  const id = 1 + Math.floor(Math.random() * 2 ** 30);
  await browser.declarativeNetRequest.updateSessionRules({
    addRules: [
      {
        id,
        action: {
          type: 'modifyHeaders',
          requestHeaders: [{ header: 'origin', operation: 'remove' }],
        },
        condition: {
          urlFilter: `|${origin}/`,
          resourceTypes: ['xmlhttprequest'],
          // Without this, any site could use the user's Ollama.
          initiatorDomains: [new URL(browser.runtime.getURL('/')).host],
        },
      },
    ],
  });
}

/** Takes all of them, since a page that closes in mid-request leaves its own behind. */
async function dropRules(): Promise<void> {
  const rules = await browser.declarativeNetRequest.getSessionRules();
  // In this order, since a listed rule that is still needed has its lock by now.
  const isUnused = await navigator.locks.request(LOCK, { ifAvailable: true }, Boolean);
  if (isUnused)
    await browser.declarativeNetRequest.updateSessionRules({
      removeRuleIds: rules.map(({ id }) => id),
    });
}
