import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Progress } from '../../lib/assets/download';
import {
  deleteGrammarModel,
  downloadGrammarModel,
  GRAMMAR_MODEL_BYTES,
  grammarModelInUse,
  readGrammarFiles,
  storeGrammarModel,
} from '../../lib/assets/grammar-model';
import type { GrammarFiles } from '../../lib/assets/stores';
import { t } from '../../lib/i18n';
import { inThread } from '../../lib/offscreen/thread';
import { FileButton } from '../form/buttons';
import { formatSize } from '../format-size';
import { Notice } from '../notice';
import { useDownload } from '../use-download';
import { useLoaded } from '../use-loaded';

/** In a worker of this page, which is ended again whatever comes of it. */
async function tryOut(model: string, signal: AbortSignal): Promise<void> {
  signal.throwIfAborted();
  const engine = inThread('grammar');
  const input = { model, text: 'This is the form for you.', found: [], dictionary: [] };
  await engine.run(input, () => undefined, signal, signal).finally(engine.unload);
}

export function GrammarModel({ isBrief }: { isBrief?: boolean }): VNode {
  const download = useDownload();
  const [deletions, setDeletions] = useState(0);
  const isStored = useLoaded(
    async () => !!(await grammarModelInUse()),
    [download.isRunning, deletions],
  );
  const add = (getFiles: (progress: Progress) => Promise<GrammarFiles>): Promise<void> =>
    download.start(async (signal, onProgress) =>
      storeGrammarModel(await getFiles({ signal, onProgress }), (name) => tryOut(name, signal)),
    );
  const remove = (): Promise<void> => deleteGrammarModel().then(() => setDeletions(deletions + 1));

  return (
    <div class="stack">
      <div class="tight">
        <h3>{t('grammarModel')}</h3>
        <p class="hint">{t('grammarModelIntro', formatSize(GRAMMAR_MODEL_BYTES))}</p>
      </div>
      {isStored && !download.isRunning && <Notice tone="success">{t('grammarModelReady')}</Notice>}
      {isStored !== undefined && !download.isRunning && (
        <div class="row">
          <button
            type="button"
            class="outlined"
            onClick={isStored ? remove : () => add(downloadGrammarModel)}
          >
            {t(isStored ? 'deleteGrammarModel' : 'downloadGrammarModel')}
          </button>
          {!isBrief && (
            <FileButton
              label={t('addGrammarFiles')}
              accept=".json,.onnx"
              takesSeveral
              onFile={(...files) => add(() => readGrammarFiles(files))}
            />
          )}
        </div>
      )}
      {download.view}
    </div>
  );
}
