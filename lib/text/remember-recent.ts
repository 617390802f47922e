const MOST_TEXTS = 4;
/** A shorter text is quick to read, and would only push out the long ones. */
const SHORTEST_TEXT = 1000;

/** Every check reads the same draft and answer, so a long one is read once. */
export function rememberRecent<Value>(read: (text: string) => Value): (text: string) => Value {
  const recent = new Map<string, Value>();
  return (text) => {
    if (text.length < SHORTEST_TEXT) return read(text);
    const value = recent.get(text) ?? read(text);
    recent.set(text, value);
    for (const old of [...recent.keys()].slice(0, -MOST_TEXTS)) recent.delete(old);
    return value;
  };
}
