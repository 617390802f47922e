import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

interface Labelled {
  label: string;
  hint?: string;
}

export interface Bound<Value> extends Labelled {
  value: Value;
  onChange(value: Value): void;
}

type ControlIds = { id: string; 'aria-describedby': string | undefined };

export function Field({
  label,
  hint,
  children,
}: Labelled & { children(ids: ControlIds): ComponentChildren }): VNode {
  const id = useId();
  return (
    <div class="field">
      <label for={id}>{label}</label>
      {children({ id, 'aria-describedby': hint && `${id}-hint` })}
      {hint && (
        <p class="hint" id={`${id}-hint`}>
          {hint}
        </p>
      )}
    </div>
  );
}
