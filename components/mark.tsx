import type { VNode } from 'preact';
import { SPARKLES_PATH } from '../lib/content/button/sparkles-icon';

export function Mark({ size }: { size: number }): VNode {
  return (
    <svg class="mark" width={size} height={size} viewBox="0 0 24 24" aria-hidden="true">
      <path d={SPARKLES_PATH} />
    </svg>
  );
}
