import type { VNode } from 'preact';
import type { Bound } from './field';
import { Field } from './field';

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
