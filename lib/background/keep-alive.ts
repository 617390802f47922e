import browser from 'webextension-polyfill';

/** Browsers stop a worker after 30 idle seconds, even in a fetch. An extension API call resets that. */
export async function keepAlive<Value>(work: () => Promise<Value>): Promise<Value> {
  const heartbeat = setInterval(() => browser.runtime.getPlatformInfo(), 20_000);
  try {
    return await work();
  } finally {
    clearInterval(heartbeat);
  }
}
