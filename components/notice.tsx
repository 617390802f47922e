import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import type { Failure } from '../lib/failure';
import { t } from '../lib/i18n';

const ICONS = { error: CircleAlert, warning: TriangleAlert, success: CircleCheck };

export function Notice({
  tone,
  children,
}: {
  tone: keyof typeof ICONS;
  children: ComponentChildren;
}): VNode {
  const Icon = ICONS[tone];
  return (
    <div class={`notice ${tone}`} role={tone === 'success' ? 'status' : 'alert'}>
      <Icon size={15} />
      <div>{children}</div>
    </div>
  );
}

export function FailureNotice({
  failure,
  children,
}: {
  failure: Failure;
  children?: ComponentChildren;
}): VNode {
  return (
    <Notice tone="error">
      <p>{t(`failure_${failure.kind}`, failure.subject ?? t('theServer'))}</p>
      {failure.detail && <p class="detail">{failure.detail}</p>}
      {children}
    </Notice>
  );
}
