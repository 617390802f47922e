import { type Browser, browser } from 'wxt/browser';

// Ollama refuses a request whose Origin is an extension's, and `fetch` cannot leave that header out.

const rules = (): typeof browser.declarativeNetRequest => browser.declarativeNetRequest;
const filterFor = (origin: string): string => `|${origin}/`;

const covers = (installed: Browser.declarativeNetRequest.Rule[], origin: string): boolean =>
  installed.some(({ condition }) => condition.urlFilter === filterFor(origin));

export async function stripOriginFor(origin: string): Promise<void> {
  // Nearly every request finds its rule in place, and need not wait for the lock.
  if (covers(await rules().getSessionRules(), origin)) return;
  await navigator.locks.request('origin-rules', async () => {
    const installed = await rules().getSessionRules();
    if (covers(installed, origin)) return;
    await rules().updateSessionRules({
      addRules: [
        {
          id: Math.max(0, ...installed.map(({ id }) => id)) + 1,
          action: {
            type: 'modifyHeaders',
            requestHeaders: [{ header: 'origin', operation: 'remove' }],
          },
          condition: {
            urlFilter: filterFor(origin),
            resourceTypes: ['xmlhttprequest'],
            // Without this, any site could use the user's Ollama.
            initiatorDomains: [new URL(browser.runtime.getURL('/')).host],
          },
        },
      ],
    });
  });
}

export async function dropRulesExcept(origins: string[]): Promise<void> {
  await navigator.locks.request('origin-rules', async () => {
    const stale = (await rules().getSessionRules()).filter(
      (rule) => !origins.some((origin) => covers([rule], origin)),
    );
    if (stale.length > 0)
      await rules().updateSessionRules({ removeRuleIds: stale.map(({ id }) => id) });
  });
}
