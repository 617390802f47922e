import type { VNode } from 'preact';
import { t } from '../../lib/i18n';
import { browserDialect } from '../../lib/settings/dictionary';
import { DIALECTS } from '../../lib/text/proofread/dialects';
import { SelectField } from '../form/select-field';
import type { SettingsProps } from '../use-settings';
import { GrammarModel } from './grammar-model';
import { MarkOptions } from './marks';
import { Panel } from './panel';
import { PersonalDictionary } from './personal-dictionary';
import { SpellingLanguages } from './spelling-languages';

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
      <GrammarModel />
      <SpellingLanguages />
      <PersonalDictionary settings={settings} update={update} />
    </Panel>
  );
}
