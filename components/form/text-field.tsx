import type { VNode } from 'preact';
import type { Bound } from './field';
import { Field } from './field';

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
