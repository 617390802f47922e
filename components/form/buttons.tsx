import { Trash2 } from 'lucide-preact';
import type { VNode } from 'preact';
import { useRef } from 'preact/hooks';
import { t } from '../../lib/i18n';

export function DeleteButton({
  name,
  disabled,
  onClick,
}: {
  name: string;
  disabled?: boolean;
  onClick(): void;
}): VNode {
  return (
    <button
      type="button"
      class="icon"
      aria-label={t('deleteNamed', name)}
      title={t('deleteNamed', name)}
      disabled={disabled}
      onClick={onClick}
    >
      <Trash2 size={16} />
    </button>
  );
}

export function FileButton({
  label,
  accept,
  takesSeveral,
  onFile,
}: {
  label: string;
  accept: string;
  takesSeveral?: boolean;
  onFile(file: File, ...more: File[]): void;
}): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class="outlined" onClick={() => input.current?.click()}>
        {label}
      </button>
      <input
        ref={input}
        type="file"
        accept={accept}
        multiple={takesSeveral}
        hidden
        onChange={({ currentTarget }) => {
          const [file, ...more] = currentTarget.files ?? [];
          if (file) onFile(file, ...more);
          // Otherwise choosing the same file again, once mended, would do nothing.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
