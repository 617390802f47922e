export const summary = (text, must, mustNot = []) => ({ text, must, mustNot, length: [0, 0.8] });

export const translation = (language, text, must, mustNot = []) => ({
  language,
  text,
  must,
  mustNot,
});
