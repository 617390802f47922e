import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { browserDialect } from '../../lib/settings/dictionary';
import { DICTIONARY_WORD } from '../../lib/text/proofread/correction';
import { DIALECTS } from '../../lib/text/proofread/dialects';
import { SelectField } from '../form/select-field';
import type { SettingsProps } from '../use-settings';
import { MarkOptions } from './marks';
import { Panel } from './panel';
import { SpellingLanguages } from './spelling-languages';
import { WordList } from './word-list';

export function Proofreader({ settings, update }: SettingsProps): VNode {
  return (
    <Panel title={t('proofreader')} intro={t('proofreaderOptionsIntro')}>
      <MarkOptions settings={settings} update={update} />
      <SelectField
        label={t('dialect')}
        value={settings.dialect ?? browserDialect()}
        options={DIALECTS.map((each) => [each, t(`dialect_${each}`)])}
        onChange={(chosen) => update({ dialect: DIALECTS.find((each) => each === chosen) ?? null })}
      />
      <SpellingLanguages />
      <div class="tight">
        <h3>{t('dictionary')}</h3>
        <p class="hint">{t('dictionaryIntro')}</p>
      </div>
      <WordList
        entries={settings.dictionary}
        labels={{ field: t('word'), add: t('addWord'), refusal: t('badWord') }}
        parse={(typed) => DICTIONARY_WORD.exec(typed.trim())?.[0] ?? null}
        onChange={(dictionary) => update({ dictionary })}
      />
    </Panel>
  );
}
