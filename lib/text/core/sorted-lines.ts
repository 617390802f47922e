/** Looks lines up in the text itself. A `Map` of half a million words would take ten times the memory. */
export class SortedLines {
  readonly #text: string;

  /** Each line of `text` ends with a line break, and they are in the order of their code units. */
  constructor(text: string) {
    this.#text = text;
  }

  /** The rest of the line that starts with `prefix`. */
  after(prefix: string): string | undefined {
    const text = this.#text;
    let [low, high] = [0, text.length];
    while (low < high) {
      const start = text.lastIndexOf('\n', ((low + high) >> 1) - 1) + 1;
      const end = text.indexOf('\n', start);
      const found = text.slice(start, start + prefix.length);
      if (found === prefix) return text.slice(start + prefix.length, end);
      if (found < prefix) low = end + 1;
      else high = start;
    }
    return undefined;
  }
}
