import type { VNode } from 'preact';
import { downloadDictionary } from '../../lib/assets/dictionaries';
import { listSpellingLanguages } from '../../lib/assets/spelling-languages';
import { languageLabel, t } from '../../lib/i18n';
import { Notice } from '../notice';
import { GrammarModel } from '../options/grammar-model';
import { Panel } from '../options/panel';
import {
  browserDictionaries,
  describeDictionary,
  SpellingLanguages,
} from '../options/spelling-languages';
import { useDownload } from '../use-download';
import { useLoaded } from '../use-loaded';

/** Offers a dictionary for each of the browser's languages, and asks for any other. */
export function OwnLanguages(): VNode {
  const download = useDownload();
  const added = useLoaded(listSpellingLanguages, [download.isRunning]) ?? [];
  const offered = browserDictionaries();
  return (
    <Panel title={t('stepLanguages')} intro={t('otherLanguagesIntro')}>
      {offered.map((dictionary) => {
        const name = languageLabel(dictionary.tag);
        return added.some(({ id }) => id === dictionary.tag) ? (
          <Notice key={name} tone="success">
            {t('languageAdded', name)}
          </Notice>
        ) : (
          <div key={name} class="row">
            <button
              type="button"
              class="outlined"
              disabled={download.isRunning}
              onClick={() =>
                download.start((signal, onProgress) =>
                  downloadDictionary(dictionary, { signal, onProgress }),
                )
              }
            >
              {t('addNamed', name)}
            </button>
            <span class="hint">{describeDictionary(dictionary)}</span>
          </div>
        );
      })}
      {download.view}
      <SpellingLanguages isBrief except={offered} />
      <GrammarModel isBrief />
    </Panel>
  );
}
