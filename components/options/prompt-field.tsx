import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { t } from '../../lib/i18n';
import { TextField } from '../form/text-field';

interface PromptProps {
  label: string;
  hint?: string;
  /** Empty stands for `builtIn`. */
  prompt: string;
  builtIn: string;
  onChange(prompt: string): void;
}

export function PromptField({ prompt, builtIn, onChange, ...labels }: PromptProps): VNode {
  // Someone who clears the field to write their own should not see the built-in prompt spring back.
  const [isCleared, setCleared] = useState(false);
  const change = (text: string, cleared: boolean): void => {
    setCleared(cleared);
    onChange(text === builtIn ? '' : text);
  };
  return (
    <div class="tight">
      <TextField
        {...labels}
        rows={2}
        placeholder={builtIn}
        value={prompt || (isCleared ? '' : builtIn)}
        onChange={(text) => change(text, text === '')}
      />
      {builtIn && (
        <div>
          <button
            type="button"
            class="link"
            disabled={!prompt && !isCleared}
            onClick={() => change('', false)}
          >
            {t('resetPrompt')}
          </button>
        </div>
      )}
    </div>
  );
}
