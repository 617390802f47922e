import { useEffect, useState } from 'preact/hooks';
import { readAloud } from '../../lib/speech/read-aloud';

type Speech = 'idle' | 'speaking' | 'failed';

/** Speaks `text` on request, and stops when it changes or the card goes. */
export function useReadAloud(text: string, language: string): [Speech, toggle: () => void] {
  const [asked, setAsked] = useState<{ text: string; speech: Speech }>();
  const speech = asked?.text === text ? asked.speech : 'idle';
  useEffect(() => {
    if (speech !== 'speaking') return;
    const stop = new AbortController();
    void readAloud(text, language, stop.signal).then(
      (isSpoken) => stop.signal.aborted || setAsked({ text, speech: isSpoken ? 'idle' : 'failed' }),
    );
    return () => {
      stop.abort();
      setAsked((latest) => (latest?.speech === 'speaking' ? undefined : latest));
    };
  }, [speech, text]);
  return [speech, () => setAsked({ text, speech: speech === 'speaking' ? 'idle' : 'speaking' })];
}
