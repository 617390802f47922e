import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  dictionaryFor,
  downloadDictionary,
  importDictionary,
  OFFERED_DICTIONARIES,
  type OfferedDictionary,
} from '../../lib/backends/dictionaries';
import { languageLabel, localeAttributes, t } from '../../lib/i18n';
import {
  deleteSpellingLanguage,
  listSpellingLanguages,
} from '../../lib/settings/spelling-languages';
import { DeleteButton, FileButton } from '../form/buttons';
import { SelectField } from '../form/select-field';
import { formatSize } from '../format-size';
import { useDownload } from '../use-download';
import { useLoaded } from '../use-loaded';
import { useAskedDownload } from './use-asked-download';

/** English is built in. */
export const browserDictionaries = (): OfferedDictionary[] => [
  ...new Set(
    navigator.languages.flatMap((tag) => (/^en\b/.test(tag) ? [] : (dictionaryFor(tag) ?? []))),
  ),
];

export const describeDictionary = ({ bytes, licence }: OfferedDictionary): string =>
  `${formatSize(bytes)} · ${licence}`;

export function SpellingLanguages(): VNode {
  const download = useDownload();
  const [deletions, setDeletions] = useState(0);
  const added = useLoaded(listSpellingLanguages, [download.isRunning, deletions]) ?? [];
  const [picked, setPicked] = useState(browserDictionaries()[0]?.tag);
  const offered = OFFERED_DICTIONARIES.filter(({ tag }) => !added.some(({ id }) => id === tag))
    .map((each) => ({ ...each, name: languageLabel(each.tag) }))
    .sort((a, b) => a.name.localeCompare(b.name, localeAttributes().lang));
  const chosen = offered.find(({ tag }) => tag === picked) ?? offered[0];
  const add = (dictionary: OfferedDictionary): Promise<void> =>
    download.start((signal, onProgress) => downloadDictionary(dictionary, { signal, onProgress }));

  const holder = useAskedDownload((code) => {
    const tag = navigator.languages.find((each) => each.startsWith(`${code}-`)) ?? code;
    const asked = dictionaryFor(tag);
    if (!asked) return false;
    setPicked(asked.tag);
    void add(asked);
    return true;
  });

  return (
    <div class="stack" ref={holder}>
      <div class="tight">
        <h3>{t('otherLanguages')}</h3>
        <p class="hint">{t('otherLanguagesIntro')}</p>
      </div>
      {added.length > 0 && (
        <ul class="list">
          {added.map(({ id, tag, fileName }) => {
            const name = fileName ?? languageLabel(tag);
            const source = OFFERED_DICTIONARIES.find((each) => each.tag === id);
            return (
              <li key={id} class="row">
                <span class="spacer">
                  {name} <span class="hint">{source && describeDictionary(source)}</span>
                </span>
                <DeleteButton
                  name={name}
                  onClick={async () => {
                    await deleteSpellingLanguage(id);
                    setDeletions((count) => count + 1);
                  }}
                />
              </li>
            );
          })}
        </ul>
      )}
      {chosen && (
        <>
          <SelectField
            label={t('spellingLanguage')}
            hint={describeDictionary(chosen)}
            value={chosen.tag}
            options={offered.map(({ tag, name }) => [tag, name])}
            onChange={setPicked}
          />
          <div class="row">
            <button
              type="button"
              class="outlined"
              disabled={download.isRunning}
              onClick={() => add(chosen)}
            >
              {t('addLanguage')}
            </button>
            <FileButton
              label={t('addOwnDictionary')}
              accept=".dic,.aff"
              takesSeveral
              onFile={(...files) => download.start(() => importDictionary(files))}
            />
          </div>
        </>
      )}
      {download.view}
    </div>
  );
}
