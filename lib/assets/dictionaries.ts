import { attempt } from 'es-toolkit';
import { FailureError } from '../failure';
import { spokenLanguage, withRegion } from '../text/languages/tags';
import CATALOG from './dictionary-catalog.json';
import { downloadVerified, type Progress } from './download';
import { storeSpellingLanguage } from './spelling-languages';
import type { DictionaryFiles } from './stores';

// Some dictionaries are under the GPL, so none is in the package.
const SOURCE = 'https://raw.githubusercontent.com/wooorm/dictionaries';
const COMMIT = '8cfea406b505e4d7df52d5a19bce525df98c54ab';
const MOST_BYTES = 30_000_000;

export interface OfferedDictionary {
  tag: string;
  bytes: number;
  licence: string;
  /** The SHA-256 of each file. */
  aff: string;
  dic: string;
  /** Where it is pinned to another one than the rest. */
  commit?: string;
}

/** Upstream's Armenian, Hungarian and Vietnamese are left out, since they lack their languages' commonest words. */
export const OFFERED_DICTIONARIES: OfferedDictionary[] = CATALOG;

/** The one for a browser's or a draft's language: its region's, or else the language's own. */
export const dictionaryFor = (tag: string): OfferedDictionary | undefined =>
  [withRegion(tag), spokenLanguage(tag)].flatMap((wanted) =>
    OFFERED_DICTIONARIES.filter((each) => each.tag === wanted),
  )[0];

export async function downloadDictionary(
  offered: OfferedDictionary,
  progress: Progress,
): Promise<void> {
  const { tag, bytes, commit = COMMIT } = offered;
  const pinned = (['aff', 'dic'] as const).map((kind) => ({
    url: `${SOURCE}/${commit}/dictionaries/${tag}/index.${kind}`,
    sha256: offered[kind],
  }));
  const blobs = await downloadVerified(pinned, bytes, progress);
  const [aff = '', dic = ''] = await Promise.all(blobs.map((blob) => blob.text()));
  await storeSpellingLanguage({ id: tag, tag }, { aff, dic });
}

export async function importDictionary(chosen: File[]): Promise<void> {
  const { tag, fileName, ...content } = await readDictionaryFiles(chosen);
  await storeSpellingLanguage({ id: crypto.randomUUID(), tag, fileName }, content);
}

/** A user's own pair of files, in UTF-8 whatever encoding they declare. */
export async function readDictionaryFiles(
  chosen: File[],
): Promise<DictionaryFiles & { tag: string; fileName: string }> {
  const [affFile, dicFile] = [/\.aff$/i, /\.dic$/i].map((ending) =>
    chosen.find(({ name }) => ending.test(name)),
  );
  if (!affFile || !dicFile || chosen.length > 2) throw new FailureError('dictionaryPair');
  if (affFile.size + dicFile.size > MOST_BYTES) throw new FailureError('dictionaryTooLarge');
  const declared = /^\s*SET\s+(?:microsoft-)?(\S+)/m.exec(await affFile.text())?.[1] ?? 'UTF-8';
  const [aff, words] = [await decoded(affFile, declared), await decoded(dicFile, declared)];
  if (/^(?:SET|TRY|[PS]FX) \S/m.test(words))
    throw new FailureError('dictionarySwapped', { subject: dicFile.name });
  // Hunspell would take spaces at a line's end for a part of the word.
  const lines = words.split(/[\r\n]/).flatMap((line) => line.trimEnd() || []);
  const entries = /^\s*\d+\s*(?:#|$)/.test(lines[0] ?? '') ? lines.slice(1) : lines;
  if (entries.length === 0) throw new FailureError('dictionaryEmpty', { subject: dicFile.name });

  const rules = aff.replace(/\r\n?/g, '\n').replace(/^\s*SET\s.*$/m, '');
  // A flag that was one byte is now one character.
  const flags = /^FLAG\s/m.test(rules) || /utf/i.test(declared) ? '' : 'FLAG UTF-8\n';
  const named = /^LANG\s+(\S+)/m.exec(rules)?.[1] ?? dicFile.name;
  return {
    aff: `SET UTF-8\n${flags}${rules}`,
    dic: `${entries.length}\n${entries.join('\n')}\n`,
    tag: /^[a-z]{2,3}(?![a-z])/i.exec(named)?.[0].toLowerCase() ?? 'und',
    fileName: dicFile.name,
  };
}

async function decoded(file: File, encoding: string): Promise<string> {
  const unreadable = new FailureError('dictionaryEncoding', {
    subject: file.name,
    detail: `SET ${encoding}`,
  });
  const bytes = new Uint8Array(await file.arrayBuffer());
  // No Hunspell file has a zero in it, and every one in UTF-16 does.
  if (bytes.includes(0)) throw unreadable;
  // Editors save as UTF-8 whatever the rules declare, and no other encoding is valid UTF-8 by chance.
  const text =
    attempt(() => decode(bytes, 'utf-8'))[1] ??
    attempt(() => decode(bytes, encoding.replace(/^TIS620.*/i, 'tis-620')))[1];
  if (text === null) throw unreadable;
  if (/^\s*<(?:!doctype|html|head)/i.test(text))
    throw new FailureError('dictionaryIsPage', { subject: file.name });
  // Typed words are looked up with composed accents. Korean is decomposed on purpose.
  return text.replace(/\P{M}[\u0300-\u036f]+/gu, (letter) => letter.normalize());
}

const decode = (bytes: Uint8Array, encoding: string): string =>
  new TextDecoder(encoding, { fatal: true }).decode(bytes);
