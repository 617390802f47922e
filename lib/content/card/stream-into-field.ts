import type { FailureKind } from '../../failure';
import type { AskField, FieldAnswer, Placement } from '../../messages/between-frames';
import type { Review } from '../../text/review';

/** Shows one request's words in the field as they arrive, for as long as they need no review. */
export class StreamIntoField {
  #isOn = true;
  #withdrawal: Promise<FieldAnswer> | undefined;
  readonly #field: AskField;
  readonly #onProblem: (failure: FailureKind) => void;

  constructor(field: AskField, onProblem: (failure: FailureKind) => void) {
    this.#field = field;
    this.#onProblem = onProblem;
  }

  async show(text: string, placement: Placement): Promise<void> {
    if (this.#isOn && (await this.#field({ type: 'preview', text, placement })).failure)
      await this.withdraw();
  }

  /** True where the result may go in unreviewed. Otherwise the first draft comes back. */
  async finish(review: Review | undefined): Promise<boolean> {
    const isClean =
      review?.flags.length === 0 && review.declined.length === 0 && review.changes?.length !== 0;
    if (!this.#isOn || !isClean) {
      const { failure } = await this.withdraw();
      // Only now that the request has ended can the card show it.
      if (failure) this.#onProblem(failure);
      return false;
    }
    this.#isOn = false;
    return true;
  }

  async withdraw(): Promise<FieldAnswer> {
    if (this.#isOn) this.#withdrawal = this.#field({ type: 'restore' });
    this.#isOn = false;
    return this.#withdrawal ?? {};
  }
}
