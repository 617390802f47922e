import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import { DeleteButton } from '../form/buttons';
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

/** Of a longer list the newest show, or those that fit what is typed. */
const MOST_SHOWN = 60;

/** A list of short texts, with a field to add one. */
export function WordList({
  entries,
  onChange,
  ...form
}: Pick<AddFormProps, 'labels' | 'parse'> & {
  entries: string[];
  onChange(entries: string[]): void;
}): VNode {
  const [typed, setTyped] = useState('');
  const fitting =
    entries.length > MOST_SHOWN
      ? entries.filter((entry) => entry.toLowerCase().includes(typed.trim().toLowerCase()))
      : entries;
  return (
    <>
      {entries.length > 0 && (
        <ul class="chips">
          {fitting.slice(-MOST_SHOWN).map((entry) => (
            <li key={entry}>
              <bdi>{entry}</bdi>
              <DeleteButton
                name={entry}
                onClick={() => onChange(entries.filter((each) => each !== entry))}
              />
            </li>
          ))}
        </ul>
      )}
      {fitting.length > MOST_SHOWN && (
        <p class="hint">{t('moreEntries', fitting.length - MOST_SHOWN)}</p>
      )}
      <AddForm
        {...form}
        onType={setTyped}
        onAdd={(entry) => onChange([...new Set([...entries, entry])])}
      />
    </>
  );
}
