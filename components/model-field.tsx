import type { VNode } from 'preact';
import { useLayoutEffect, useRef, useState } from 'preact/hooks';
import { listModels } from '../lib/connections/probe';
import { t } from '../lib/i18n';
import type { Connection } from '../lib/settings/schema';
import { isOnThisDevice } from '../lib/settings/server-url';
import { SelectField } from './form/select-field';
import { TextField } from './form/text-field';
import { useLoaded } from './use-loaded';

const OTHER = '\n';

/** The list is fetched again when `revision` changes, not on each key typed into a server's address. */
export function ModelField({
  connection,
  revision,
  onChange,
}: {
  connection: Connection;
  revision?: number;
  onChange(model: string): void;
}): VNode {
  const listed = useLoaded(
    () => listModels(connection),
    [connection.id, connection.kind, revision],
  );
  const [isTyping, setTyping] = useState(false);
  const { model } = connection;
  const models = (listed && 'value' in listed && listed.value) || [];

  const isList = !isTyping && models.length > 0;
  const picksItsOwn =
    ['ollama', 'on-device'].includes(connection.kind) ||
    (connection.kind === 'openai' && isOnThisDevice(connection));
  const names = [...new Set([...models, model])].filter(Boolean);

  // The control is swapped when the list arrives, and the focus has to go with it.
  const holder = useRef<HTMLDivElement>(null);
  const hadFocus = holder.current?.contains(document.activeElement);
  useLayoutEffect(() => {
    if (hadFocus) holder.current?.querySelector<HTMLElement>('select,input')?.focus();
  }, [isList]);

  return (
    <div ref={holder}>
      {isList ? (
        <SelectField
          label={t('model')}
          value={model}
          options={[
            ['', t(picksItsOwn ? 'modelAutomatic' : 'chooseModel')],
            ...names.map((name): [string, string] => [name, name]),
            [OTHER, t('modelOther')],
          ]}
          onChange={(chosen) => (chosen === OTHER ? setTyping(true) : onChange(chosen))}
        />
      ) : (
        <TextField
          label={t('model')}
          value={model}
          onChange={(typed) => {
            setTyping(true);
            onChange(typed);
          }}
          onCommit={() => setTyping(false)}
        />
      )}
    </div>
  );
}
