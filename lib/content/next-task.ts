/** Lets the page's observers and renders run. A timer would be slowed to 4 ms, or a second in a hidden tab. */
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

/** Some editors finish their work, such as wiring up a new block, only when the page is idle. */
export function nextIdleMoment(): Promise<unknown> {
  return new Promise((resolve) => requestIdleCallback(resolve, { timeout: 200 }));
}

const SLICE_MILLISECONDS = 10;

/** For long work. Awaiting the result now and then lets the page run, once the work has had its slice. */
export function timeSlicer(): () => Promise<void> {
  let sliceEnd = performance.now() + SLICE_MILLISECONDS;
  return async () => {
    if (performance.now() < sliceEnd) return;
    await nextTask();
    sliceEnd = performance.now() + SLICE_MILLISECONDS;
  };
}
