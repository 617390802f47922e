export const wordSet = (words: string): Set<string> => new Set(words.trim().split(/\s+/));

/** Reads entries such as "im:i,am". */
export const wordTable = (entries: string): Map<string, string[]> =>
  new Map(
    entries.split(/\s+/).map((entry) => {
      const [word = '', others = ''] = entry.split(':');
      return [word, others.split(',')];
    }),
  );
