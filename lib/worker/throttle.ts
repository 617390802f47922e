export interface Throttle {
  /** Asks for a run: at once if there was none lately, else at the end of the interval. */
  request(): void;
  /** Performs a run that is still waiting, and leaves no timer. */
  flush(): void;
}

/** `run` returns false when it had nothing to do, and then the next request need not wait. */
export function throttle(run: () => boolean, milliseconds: number): Throttle {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isWaiting = false;
  const tick = (): void => {
    timer = isWaiting && run() ? setTimeout(tick, milliseconds) : undefined;
    isWaiting = false;
  };
  return {
    request() {
      isWaiting = true;
      if (timer === undefined) tick();
    },
    flush() {
      clearTimeout(timer);
      timer = undefined;
      if (isWaiting) run();
      isWaiting = false;
    },
  };
}
