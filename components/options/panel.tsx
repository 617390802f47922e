import type { ComponentChildren, VNode } from 'preact';
import { useId } from 'preact/hooks';

export function Panel({
  title,
  intro,
  children,
}: {
  title: string;
  intro?: string;
  children: ComponentChildren;
}): VNode {
  const id = useId();
  return (
    <section class="panel" aria-labelledby={id}>
      <div class="tight">
        <h2 id={id}>{title}</h2>
        {intro && <p class="muted">{intro}</p>}
      </div>
      {children}
    </section>
  );
}
