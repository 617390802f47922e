/** Lets the editor's observers and renders run. A timer would be slowed to 4 ms, or a second in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = (): void => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}

export function delay(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

const PATIENCE_MILLISECONDS = 400;
const MOST_LOOKS = 40;

/** Whether `isMet` comes true in the time that an editor may take to apply a change. */
export async function eventually(isMet: () => boolean): Promise<boolean> {
  // Counting looks, not time, keeps a busy machine from being taken for a refusal.
  for (let look = 0; look < MOST_LOOKS; look++) {
    if (isMet()) return true;
    await delay(look < 2 ? 0 : PATIENCE_MILLISECONDS / MOST_LOOKS);
  }
  return isMet();
}
