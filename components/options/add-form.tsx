import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TextField } from '../form/text-field';
import { Notice } from '../notice';

interface AddFormProps {
  labels: { field: string; add: string; refusal: string; example?: string };
  /** The entry for what was typed, or null where it is none. */
  parse(typed: string): string | null;
  onAdd(entry: string): void;
  onType?(typed: string): void;
}

export function AddForm({ labels, parse, onAdd, onType }: AddFormProps): VNode {
  const [typed, setTyped] = useState('');
  const [isWrong, setWrong] = useState(false);
  const type = (text: string): void => {
    setTyped(text);
    onType?.(text);
  };

  function add(event: Event): void {
    event.preventDefault();
    const entry = parse(typed);
    setWrong(!entry);
    if (!entry) return;
    onAdd(entry);
    type('');
  }

  return (
    <>
      <form class="inline-form" onSubmit={add}>
        <TextField
          label={labels.field}
          placeholder={labels.example}
          value={typed}
          onChange={type}
        />
        <button type="submit" class="outlined">
          {labels.add}
        </button>
      </form>
      {isWrong && <Notice tone="error">{labels.refusal}</Notice>}
    </>
  );
}
