import { type FunctionComponent, render, type VNode } from 'preact';
import { localeAttributes, type MessageKey, t } from '../lib/i18n';
import { Notice } from './notice';
import { type SettingsProps, useSettings } from './use-settings';
import './pages.css';

export function renderPage(title: MessageKey, Page: FunctionComponent<SettingsProps>): void {
  function WithSettings(): VNode | null {
    const { settings, isReadOnly, update, hasSaveFailed } = useSettings();
    if (!settings) return null;
    return (
      <>
        <div class="page-notices">
          {isReadOnly && <Notice tone="warning">{t('settingsNewer')}</Notice>}
          {hasSaveFailed && <Notice tone="error">{t('saveFailed')}</Notice>}
        </div>
        <Page settings={settings} update={update} />
      </>
    );
  }
  Object.assign(document.documentElement, localeAttributes());
  document.title = t(title);
  render(<WithSettings />, document.body);
}
