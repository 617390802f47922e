import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import { Notice } from '../notice';
import type { Bound } from './field';
import { TextField } from './text-field';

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
