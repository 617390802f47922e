import type { VNode } from 'preact';
import type { Model } from '../lib/backends/backend';
import type { Outcome } from '../lib/connections/probe';
import { t } from '../lib/i18n';
import { describeModel } from './model-label';
import { FailureNotice, Notice } from './notice';

export function ConnectionStatus({ outcome }: { outcome: Outcome<Model> }): VNode {
  if ('failure' in outcome) return <FailureNotice failure={outcome.failure} />;
  return <Notice tone="success">{t('connected', describeModel(outcome.value))}</Notice>;
}
