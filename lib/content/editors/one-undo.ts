import { type InterceptKeys, swallow } from '../field/keys';
import type { PageServices } from '../page-services';
import type { Editor } from './editor';
import { type Direction, directionOf, travel } from './gestures';
import type { WriteRecord } from './history';
import { type Circumstances, Transaction } from './transaction';

const MOST_REMEMBERED = 10;

export interface OneUndo {
  remember(editor: Editor, record: WriteRecord): void;
  /** Runs a frame's transactions one after another. */
  transact<Value>(
    editor: Editor,
    circumstances: Omit<Circumstances, 'interceptKeys'>,
    work: (transaction: Transaction) => Promise<Value>,
  ): Promise<Value>;
}

declare global {
  var sparkdraftUndo: WeakMap<PageServices, OneUndo> | undefined;
}

/** The card and the marks load as two scripts, and their writes have to share one queue and one history. */
export function undoFor(page: PageServices): OneUndo {
  globalThis.sparkdraftUndo ??= new WeakMap();
  const undo =
    globalThis.sparkdraftUndo.get(page) ?? createOneUndo(page.interceptKeys, page.signal);
  globalThis.sparkdraftUndo.set(page, undo);
  return undo;
}

/** Makes one Ctrl+Z take back a whole insert, and one redo bring it again. */
export function createOneUndo(interceptKeys: InterceptKeys, signal: AbortSignal): OneUndo {
  let last: { editor: Editor; records: WriteRecord[]; hasUndoneTyping?: boolean } | undefined;
  let writing: Editor | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const transact: OneUndo['transact'] = (editor, circumstances, work) => {
    const result = queue.then(async () => {
      const transaction = new Transaction(editor, { ...circumstances, interceptKeys });
      writing = editor;
      try {
        return await work(transaction);
      } finally {
        await transaction.finish();
        writing = undefined;
      }
    });
    queue = result.catch(() => undefined);
    return result;
  };

  function recordFor(editor: Editor, direction: Direction): WriteRecord | undefined {
    const text = editor.text();
    return last?.records.findLast((record) =>
      direction === 'undo'
        ? !record.isUndone && record.after === text
        : record.isUndone && record.before === text,
    );
  }

  interceptKeys((event) => {
    const editor = writing ?? last?.editor;
    const direction = event.type === 'keydown' && !event.isComposing && directionOf(event);
    if (!direction || !editor?.hasFocus()) return;
    if (!writing && !recordFor(editor, direction)) {
      if (last) last.hasUndoneTyping = true;
      return;
    }
    swallow(event);
    void transact(editor, {}, async (transaction) => {
      const record = recordFor(editor, direction);
      if (!record) return travel(editor.field, direction);
      record.isUndone = direction === 'undo';
      // CKEditor's own redo fails on a run of splits and deletions, so the write is made again. That
      // clears the editor's redo steps, which must not happen where some of them are the user's.
      const writesAgain = direction === 'redo' && !editor.isPlain && !last?.hasUndoneTyping;
      await transaction.travel(record, direction, !writesAgain);
    });
  }, signal);

  return {
    transact,
    remember(editor, record) {
      if (editor.undoesWhole) return;
      const earlier =
        last?.editor.field === editor.field ? last.records.filter(({ isUndone }) => !isUndone) : [];
      last = { editor, records: [...earlier, record].slice(-MOST_REMEMBERED) };
    },
  };
}
