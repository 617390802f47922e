import type { ComponentChildren, VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import type { Model } from '../../lib/backends/backend';
import { type Outcome, testConnection } from '../../lib/connections/probe';
import { t } from '../../lib/i18n';
import { isHeaderValue, parseHeaders, withLogin } from '../../lib/settings/headers';
import { isPresetId, PRESET_IDS, PRESETS, presetOf } from '../../lib/settings/presets';
import { type Connection, isProofreaderKind, RANGES } from '../../lib/settings/schema';
import { loadSecrets, NO_SECRETS, type Secrets, saveSecrets } from '../../lib/settings/secrets';
import {
  hasServer,
  isExposed,
  originOf,
  serverUrl,
  splitLogin,
} from '../../lib/settings/server-url';
import { ConnectionStatus } from '../connection-status';
import { BrowserModel } from '../engines/browser-model';
import { isOffered } from '../engines/offered';
import { OnDeviceModels } from '../engines/on-device-models';
import { NumberField } from '../form/number-field';
import { SelectField } from '../form/select-field';
import { TextField } from '../form/text-field';
import { ModelField } from '../model-field';
import { Notice } from '../notice';

interface FormProps {
  connection: Connection;
  onChange(connection: Connection): void;
}

export function ConnectionForm({
  connection,
  onChange,
  children,
}: FormProps & { children: ComponentChildren }): VNode {
  const { kind } = connection;
  const [secrets, changeSecrets] = useSecrets(connection, onChange);
  const [typedUrl, setTypedUrl] = useState<string>();
  const [revision, setRevision] = useState(0);
  const [test, setTest] = useState<{ of: string; outcome?: Outcome<Model> }>();
  const relist = (): void => setRevision((count) => count + 1);
  const change = (fields: Partial<Connection>): void => onChange({ ...connection, ...fields });
  const tested = JSON.stringify([connection, secrets]);
  const { badLine } = parseHeaders(secrets.headers);
  const url = serverUrl(connection);

  const takesPrompts = !isProofreaderKind(kind);
  const hasLogin = /^authorization: basic /im.test(secrets.headers);

  /** A password in the address goes with the keys, and never into the settings. */
  function changeUrl(typed: string): void {
    const { url: address, login } = splitLogin(typed);
    setTypedUrl(login === null ? undefined : typed);
    const moved = { ...connection, url: address };
    const headers = originOf(moved) === originOf(connection) ? secrets.headers : '';
    if (login === null) onChange(moved);
    else changeSecrets({ headers: withLogin(headers, login) }, moved);
  }

  async function runTest(): Promise<void> {
    setTest({ of: tested });
    const outcome = await testConnection(connection);
    setTest((latest) => (latest?.of === tested ? { of: tested, outcome } : latest));
    relist();
  }

  return (
    <div class="stack">
      <div class="columns">
        <SelectField
          label={t('backend')}
          value={presetOf(connection)}
          options={PRESET_IDS.filter((id) => isOffered(id) || id === presetOf(connection)).map(
            (id) => [id, t(`preset_${id}`)],
          )}
          onChange={(id) => {
            if (isPresetId(id)) change({ ...PRESETS[id], model: '' });
            relist();
          }}
        />
        <TextField
          label={t('connectionName')}
          placeholder={t(`preset_${presetOf(connection)}`)}
          value={connection.name}
          onChange={(name) => change({ name })}
        />
      </div>
      {hasServer(kind) && (
        <>
          <TextField
            label={t('serverUrl')}
            hint={
              hasLogin
                ? t('loginKept')
                : url && url !== connection.url
                  ? t('readAs', url)
                  : undefined
            }
            value={typedUrl ?? connection.url}
            onChange={changeUrl}
            onCommit={() => {
              setTypedUrl(undefined);
              relist();
            }}
          />
          <div class="columns">
            {takesPrompts && (
              <ModelField
                connection={connection}
                revision={revision}
                onChange={(model) => change({ model })}
              />
            )}
            <TextField
              label={t('apiKey')}
              hint={t(connection.kind === 'languagetool' ? 'languageToolKeyHint' : 'apiKeyHint')}
              isSecret
              value={secrets.apiKey}
              onChange={(apiKey) => changeSecrets({ apiKey: apiKey.trim() })}
              onCommit={relist}
            />
          </div>
          {!isHeaderValue(secrets.apiKey) && <Notice tone="error">{t('badApiKey')}</Notice>}
          {isExposed(connection) && (
            <Notice tone="warning">
              {t(secrets.apiKey || secrets.headers ? 'keyOverHttp' : 'textOverHttp')}
            </Notice>
          )}
        </>
      )}
      {kind === 'proofreader' && <p class="muted">{t('proofreaderIntro')}</p>}
      {kind === 'on-device' && (
        <OnDeviceModels chosen={connection.model} onChoose={(model) => change({ model })} />
      )}
      {kind === 'browser' && <BrowserModel />}
      {(hasServer(kind) || kind === 'on-device') && (
        <details>
          <summary>{t('advanced')}</summary>
          <div class="stack">
            {takesPrompts && <Tuning connection={connection} onChange={onChange} />}
            {hasServer(kind) && (
              <TextField
                label={t('headers')}
                hint={t('headersHint')}
                rows={2}
                value={secrets.headers}
                onChange={(headers) => changeSecrets({ headers })}
              />
            )}
            {badLine !== null && <Notice tone="error">{t('badHeader', badLine)}</Notice>}
          </div>
        </details>
      )}
      <div class="row">
        <button type="button" class="primary" onClick={runTest}>
          {t('testConnection')}
        </button>
        <span class="muted spacer" role="status">
          {test?.of === tested && !test.outcome && t('testing')}
        </span>
        {children}
      </div>
      {test?.of === tested && test.outcome && <ConnectionStatus outcome={test.outcome} />}
    </div>
  );
}

function Tuning({ connection, onChange }: FormProps): VNode {
  return (
    <div class="columns">
      {(['temperature', 'maxTokens', 'contextWindow'] as const).map((name) => (
        <NumberField
          key={name}
          label={t(name)}
          placeholder={t('notSet')}
          range={RANGES[name]}
          isWhole={name !== 'temperature'}
          value={connection[name]}
          onChange={(value) => onChange({ ...connection, [name]: value })}
        />
      ))}
    </div>
  );
}

/** The fields empty themselves when the address moves to another server, whose secrets these are not. */
function useSecrets(
  connection: Connection,
  onSaved: (connection: Connection) => void,
): [Secrets, (change: Partial<Secrets>, owner?: Connection) => void] {
  const origin = originOf(connection);
  const [entered, setEntered] = useState<Secrets & { origin: string | null }>();
  // The address changes with each key. A late answer about an earlier one must not replace a typed login.
  useLayoutEffect(() => {
    let isCurrent = true;
    void loadSecrets(connection).then((stored) => {
      if (isCurrent)
        setEntered((typed) => (typed?.origin === origin ? typed : { ...stored, origin }));
    });
    return () => {
      isCurrent = false;
    };
  }, [origin]);
  const { apiKey, headers } = entered?.origin === origin ? entered : NO_SECRETS;
  return [
    { apiKey, headers },
    (change, owner = connection) => {
      const next = {
        ...(originOf(owner) === origin ? { apiKey, headers } : NO_SECRETS),
        ...change,
      };
      setEntered({ ...next, origin: originOf(owner) });
      void saveSecrets(owner, next);
      onSaved(owner);
    },
  ];
}
