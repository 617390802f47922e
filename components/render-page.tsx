import { type FunctionComponent, render, type VNode } from 'preact';
import { type MessageKey, t } from '../lib/i18n';
import { type SettingsProps, useSettings } from './hooks';
import { Notice } from './notice';
import './pages.css';

export function renderPage(title: MessageKey, Page: FunctionComponent<SettingsProps>): void {
  function WithSettings(): VNode | null {
    const { settings, update, hasSaveFailed } = useSettings();
    if (!settings) return null;
    return (
      <>
        {hasSaveFailed && <Notice tone="error">{t('saveFailed')}</Notice>}
        <Page settings={settings} update={update} />
      </>
    );
  }
  document.title = t(title);
  render(<WithSettings />, document.body);
}
