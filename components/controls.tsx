import { Trash2 } from 'lucide-preact';
import type { ComponentChildren, VNode } from 'preact';
import { useId, useRef, useState } from 'preact/hooks';
import { t } from '../lib/i18n';
import { Notice } from './notice';

interface Labelled {
  label: string;
  hint?: string;
}

interface Bound<Value> extends Labelled {
  value: Value;
  onChange(value: Value): void;
}

type ControlIds = { id: string; 'aria-describedby': string | undefined };

function Field({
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

interface TextProps extends Bound<string> {
  placeholder?: string;
  /** Makes it a text area. */
  rows?: number;
  isSecret?: boolean;
  /** The user has finished typing. */
  onCommit?(): void;
}

export function TextField({
  value,
  onChange,
  onCommit,
  placeholder,
  rows,
  isSecret,
  ...labels
}: TextProps): VNode {
  const shared = {
    value,
    placeholder,
    autocomplete: 'off',
    onInput: ({ currentTarget }: { currentTarget: { value: string } }): void =>
      onChange(currentTarget.value),
    onChange: onCommit,
  };
  return (
    <Field {...labels}>
      {(ids) => {
        if (rows) return <textarea {...ids} {...shared} rows={rows} />;
        return isSecret ? (
          <input {...ids} {...shared} type="password" />
        ) : (
          <input {...ids} {...shared} spellcheck={false} />
        );
      }}
    </Field>
  );
}

interface NumberProps extends Bound<number | null> {
  range: { min: number; max: number };
  isWhole?: boolean;
  placeholder: string;
}

/** Passes on a number in range, or null for an empty field, and nothing else. */
export function NumberField({ value, onChange, range, isWhole, ...rest }: NumberProps): VNode {
  const [typed, setTyped] = useState<string>();
  const parse = (text: string): number | null | undefined => {
    if (!text.trim()) return null;
    const number = Number(isWhole ? text.replace(/[,. ](?=\d{3}\b)/g, '') : text.replace(',', '.'));
    return number >= range.min && number <= range.max && (!isWhole || Number.isInteger(number))
      ? number
      : undefined;
  };
  const isWrong = typed !== undefined && parse(typed) === undefined;
  return (
    <div class="tight">
      <TextField
        {...rest}
        value={typed ?? String(value ?? '')}
        onCommit={() => isWrong || setTyped(undefined)}
        onChange={(text) => {
          setTyped(text);
          const number = parse(text);
          if (number !== undefined) onChange(number);
        }}
      />
      {isWrong && (
        <Notice tone="error">
          {t(isWhole ? 'badWholeNumber' : 'badNumber', range.min, range.max.toLocaleString())}
        </Notice>
      )}
    </div>
  );
}

export function SelectField({
  value,
  onChange,
  options,
  ...labels
}: Bound<string> & { options: [value: string, label: string][] }): VNode {
  return (
    <Field {...labels}>
      {(ids) => (
        <select
          {...ids}
          value={value}
          onChange={({ currentTarget }) => onChange(currentTarget.value)}
        >
          {options.map(([each, label]) => (
            <option key={each} value={each}>
              {label}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

export function Checkbox({ label, hint, value, onChange }: Bound<boolean>): VNode {
  const id = useId();
  return (
    <div class="check">
      <input
        type="checkbox"
        id={id}
        checked={value}
        aria-describedby={hint && `${id}-hint`}
        onChange={({ currentTarget }) => onChange(currentTarget.checked)}
      />
      <div>
        <label for={id}>{label}</label>
        {hint && (
          <p class="hint" id={`${id}-hint`}>
            {hint}
          </p>
        )}
      </div>
    </div>
  );
}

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
  onFile,
}: {
  label: string;
  accept: string;
  onFile(file: File): void;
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
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) onFile(file);
          // Otherwise choosing the same file again, once mended, would do nothing.
          currentTarget.value = '';
        }}
      />
    </>
  );
}
