import type { FailureKind } from '../../failure';
import type { AskField, FieldAnswer, Placement } from '../../messages/between-frames';

/** One request's words on their way straight into the box, for as long as they need no review. */
export class StreamIntoBox {
  #isOn = true;
  readonly #field: AskField;
  readonly #keepDraft: () => Promise<void>;
  #safekeeping: Promise<void> | undefined;
  #withdrawal: Promise<FieldAnswer> | undefined;

  /** `keepDraft` puts the draft among the recent ones, before words stream over it. */
  constructor(field: AskField, keepDraft: () => Promise<void>) {
    this.#field = field;
    this.#keepDraft = keepDraft;
  }

  async show(text: string, placement: Placement): Promise<void> {
    if (!this.#isOn) return;
    this.#safekeeping ??= this.#keepDraft();
    await this.#safekeeping;
    if (this.#isOn && (await this.#field({ type: 'preview', text, placement })).failure)
      void this.withdraw();
  }

  /** Ends it with its words left in the box. False where they are no longer there. */
  settle(): boolean {
    const wasOn = this.#isOn;
    this.#isOn = false;
    return wasOn;
  }

  /** Takes the words back out, once, and tells what went wrong with that. */
  async withdraw(): Promise<FailureKind | null | undefined> {
    if (this.settle()) this.#withdrawal = this.#field({ type: 'restore' });
    return (await this.#withdrawal)?.failure;
  }
}
