import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import messages from '../../public/_locales/en/messages.json';

const sources = ['components', 'lib', 'entrypoints']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`))
  .filter((path) => /\.tsx?$/.test(path))
  .concat('wxt.config.ts')
  .map((path) => ({ path, code: readFileSync(path, 'utf8') }));

test('every message is used', () => {
  const holds = (...uses) => sources.some(({ code }) => uses.some((use) => code.includes(use)));
  const isUsed = (key) => {
    const [, family, member] = /^([^_]+)_(.+)$/.exec(key) ?? [];
    // A key that is put together needs both its family's template and its own name in the code.
    const isBuilt =
      family && holds(`\`${family}_$`, `__MSG_${family}_$`) && holds(`'${member}'`, ` ${member}: `);
    return isBuilt || holds(`'${key}'`, `__MSG_${key}__`);
  };
  expect(Object.keys(messages).filter((key) => !isUsed(key))).toEqual([]);
});

test('no view holds words of its own', () => {
  const views = sources.filter(({ path }) => path.endsWith('.tsx'));
  const words = /(?<![=\s])>\s*[A-Za-z][^<>{}();=]*<\/|(?:label|title|hint)="[A-Za-z]/;
  expect(views.filter(({ code }) => words.test(code)).map(({ path }) => path)).toEqual([]);
});

const placeholders = (locale) =>
  Object.entries(locale).map(([key, { message }]) => [
    key,
    message.match(/\$\w*|\{\w+\}/g)?.sort(),
  ]);

describe.each(readdirSync('public/_locales'))('%s', (folder) => {
  const locale = JSON.parse(readFileSync(`public/_locales/${folder}/messages.json`, 'utf8'));

  test('has the keys and placeholders of English', () => {
    expect(placeholders(locale)).toEqual(placeholders(messages));
    expect(Object.keys(locale).filter((key) => !locale[key].message.trim())).toEqual([]);
  });

  test('names its language and direction', () => {
    expect(locale.localeTag.message).toBe(folder.replace('_', '-'));
    expect(locale.localeDirection.message).toBe(folder === 'ar' ? 'rtl' : 'ltr');
  });

  test('has a description that the stores accept', () => {
    expect(locale.extensionDescription.message.length).toBeLessThanOrEqual(132);
  });
});
