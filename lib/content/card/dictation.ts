import browser, { type Runtime } from 'webextension-polyfill';
import { DICTATION_PORT } from '../../messages/to-background';
import type { DictationEvent } from '../../messages/to-content';

export type DictationState = DictationEvent | { kind: 'starting' } | null;

export const isDictating = (state: DictationState): boolean =>
  !!state && state.kind !== 'heard' && state.kind !== 'failed';

export const isKept = (state: DictationState): boolean =>
  state?.kind === 'failed' && !!state.isKept;

/** Only the background writes to this port, and it is trusted. */
const isDictationEvent = (event: unknown): event is DictationEvent =>
  typeof event === 'object' && event !== null && 'kind' in event;

/** A card's side of dictation. The background records for as long as the port is open. */
export class Dictation {
  readonly #onChange: (state: DictationState) => void;
  #port: Runtime.Port | undefined;
  #state: DictationState = null;

  constructor(onChange: (state: DictationState) => void) {
    this.#onChange = onChange;
  }

  /** Starts a recording, or ends it and has it written down. While nothing is being recorded, it gives up. */
  toggle(): void {
    if (!isDictating(this.#state)) this.#start();
    else if (this.#state?.kind === 'listening') this.#port?.postMessage('finish');
    else this.cancel();
  }

  resend(): void {
    if (isKept(this.#state)) this.#port?.postMessage('again');
  }

  cancel(): void {
    if (this.#state) this.#change(null);
  }

  #start(): void {
    this.cancel();
    const port = browser.runtime.connect({ name: DICTATION_PORT });
    this.#port = port;
    port.onMessage.addListener((event) => {
      if (this.#port === port && isDictationEvent(event)) this.#change(event);
    });
    port.onDisconnect.addListener(() => {
      // Reading the error marks it as handled.
      void browser.runtime?.lastError;
      if (this.#port === port) this.#change({ kind: 'failed', failure: { kind: 'workerLost' } });
    });
    this.#change({ kind: 'starting' });
  }

  #change(state: DictationState): void {
    this.#state = state;
    if (!isDictating(state) && !isKept(state)) {
      if (browser.runtime?.id) this.#port?.disconnect();
      this.#port = undefined;
    }
    this.#onChange(state);
  }
}
