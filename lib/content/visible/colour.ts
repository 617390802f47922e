import { memoize } from 'es-toolkit';

export interface Colour {
  rgb: number[];
  alpha: number;
}

/** A canvas turns a colour of any space into plain channels. */
export const colourOf = memoize((css: string): Colour => {
  const values = css.startsWith('rgb') ? css.match(/[\d.]+/g)?.map(Number) : undefined;
  if (values) return { rgb: values.slice(0, 3), alpha: values[3] ?? 1 };
  const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });
  if (!canvas) return { rgb: [0, 0, 0], alpha: 1 };
  canvas.fillStyle = css;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0, alpha = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return { rgb: [red, green, blue], alpha: alpha / 255 };
});
