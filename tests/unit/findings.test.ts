import { expect, test, vi } from 'vitest';
import { askBackground } from '../../lib/content/ask-background';
import { Findings } from '../../lib/content/marks/findings';

vi.mock('../../lib/content/ask-background');

test('each line of a box with more lines than are remembered is checked once', async () => {
  const lines = Array.from({ length: 5200 }, (_, at) => ({
    text: `Line ${at}`,
    start: at,
    end: at + 1,
  }));
  let checked = 0;
  askBackground.mockImplementation(async ({ texts }) => {
    checked += texts.length;
    return texts.map(() => []);
  });
  const findings = new Findings();
  while (checked <= lines.length && (await findings.check('paragraph', lines, 0)));
  expect(checked).toBe(lines.length);
});
