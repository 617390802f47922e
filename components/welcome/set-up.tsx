import type { VNode } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import { prepareServer } from '../../lib/backends/model-client';
import { pullModel } from '../../lib/backends/ollama';
import {
  canWrite,
  checkStatus,
  discoverServers,
  type FoundServer,
} from '../../lib/connections/probe';
import { t } from '../../lib/i18n';
import { adopting } from '../../lib/settings/changes';
import { connectionName } from '../../lib/settings/names';
import {
  activeConnection,
  type Connection,
  isProofreaderKind,
  languageToolOf,
} from '../../lib/settings/schema';
import { hasServer, isOnThisDevice } from '../../lib/settings/server-url';
import { ConnectionStatus } from '../connection-status';
import { Checkbox } from '../form/checkbox';
import { ModelField } from '../model-field';
import { CheckWithModel } from '../options/marks';
import { useDownload } from '../use-download';
import { useLoaded } from '../use-loaded';
import type { SettingsProps } from '../use-settings';
import { BuiltIn } from './built-in';

const STARTER_MODEL = 'llama3.2:1b';

export function SetUp({ settings, update }: SettingsProps): VNode {
  const [searches, setSearches] = useState(0);
  const found = useLoaded(discoverServers, [searches]);
  const active = activeConnection(settings);
  const status = useLoaded(async () => active && checkStatus(active), [active, searches]);
  const adopt = (connection: Connection): void =>
    void update((current) => {
      const change = adopting(current, connection);
      // LanguageTool joins a model, and does not take its place.
      const joins = connection.kind === 'languagetool' && active && !isProofreaderKind(active.kind);
      return joins ? { ...change, activeConnectionId: active.id } : change;
    });
  const isInUse = ({ connection }: FoundServer): boolean =>
    [active, languageToolOf(settings)].some((each) => each?.url === connection.url);
  const isServerUp = !!active && hasServer(active.kind) && !!status && 'value' in status;
  const hasModel = found?.some(canWrite) || (isServerUp && !isProofreaderKind(active.kind));

  useEffect(() => {
    const best = found?.find(({ model }) => model);
    // A choice that the user has made is never overruled.
    if (best?.model)
      void update((current) =>
        current.connections.length > 0
          ? {}
          : adopting(current, { ...best.connection, model: best.model }),
      );
  }, [found]);

  if (!found) {
    return (
      <p class="muted" role="status">
        {t('searching')}
      </p>
    );
  }
  return (
    <>
      {status && <ConnectionStatus outcome={status} />}
      {active && hasServer(active.kind) && !isProofreaderKind(active.kind) && (
        <ModelField
          connection={active}
          revision={searches}
          onChange={(model) =>
            update(({ connections }) => ({
              connections: connections.map((each) =>
                each.id === active.id ? { ...each, model } : each,
              ),
            }))
          }
        />
      )}
      {found.map((server) => {
        const name = connectionName(server.connection);
        if (!server.model) {
          if (server.connection.kind === 'ollama')
            return (
              <Pull
                key={name}
                connection={server.connection}
                onPulled={adopt}
                onDone={() => setSearches(searches + 1)}
              />
            );
          return <p key={name}>{t('foundWithoutModel', name)}</p>;
        }
        return (
          !isInUse(server) && (
            <div class="row" key={name}>
              <p class="spacer">
                {canWrite(server) ? t('foundServer', name, server.model) : t('foundLanguageTool')}
              </p>
              <button
                type="button"
                class="outlined"
                onClick={() => adopt({ ...server.connection, model: server.model })}
              >
                {t('useNamed', name)}
              </button>
            </div>
          )
        );
      })}
      {active &&
        (isOnThisDevice(active) || active.kind === 'on-device') &&
        !isProofreaderKind(active.kind) && (
          <>
            <CheckWithModel settings={settings} update={update} />
            <Checkbox
              label={t('warmWhileTyping')}
              hint={t('warmWhileTypingHint')}
              value={settings.warmWhileTyping}
              onChange={(warmWhileTyping) => update({ warmWhileTyping })}
            />
          </>
        )}
      {!hasModel && <BuiltIn active={active} isOnlyWay={found.length === 0} onAdopt={adopt} />}
      <div class="row">
        <button type="button" class="link" onClick={() => setSearches(searches + 1)}>
          {t('searchAgain')}
        </button>
        {found.length === 0 && (
          <a href="https://ollama.com/download" target="_blank" rel="noreferrer">
            {t('getOllama')}
          </a>
        )}
        <span class="spacer" />
        <a href="/options.html">{t('otherServer')}</a>
      </div>
    </>
  );
}

function Pull({
  connection,
  onPulled,
  onDone,
}: {
  connection: Connection;
  onPulled(connection: Connection): void;
  onDone(): void;
}): VNode {
  const download = useDownload();
  const withModel = { ...connection, model: STARTER_MODEL };
  const pull = (): Promise<void> =>
    download.start(async (signal, onProgress) => {
      await pullModel(await prepareServer(withModel), signal, onProgress);
      onPulled(withModel);
      onDone();
    });
  return (
    <>
      <div class="row">
        <p class="spacer">{t('ollamaHasNoModel')}</p>
        <button type="button" class="primary" disabled={download.isRunning} onClick={pull}>
          {t('pullModel', STARTER_MODEL)}
        </button>
      </div>
      {download.view}
    </>
  );
}
