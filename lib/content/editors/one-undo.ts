import { type InterceptKeys, swallow } from '../keys';
import { nextTask } from '../next-task';
import type { Editor } from './editor';
import { type Direction, directionOf, erase, travel, type } from './gestures';
import { hasFocus, replay, retrace, type WriteRecord } from './write';

const MOST_REMEMBERED = 10;

export interface OneUndo {
  remember(editor: Editor, record: WriteRecord): void;
  /** Runs writes one after another, and holds back the keys that would land in the middle of one. */
  exclusively<Value>(editor: Editor, work: () => Promise<Value>): Promise<Value>;
}

/** Makes one Ctrl+Z take back a whole insert, and one redo bring it again. */
export function createOneUndo(interceptKeys: InterceptKeys, signal: AbortSignal): OneUndo {
  let last: { editor: Editor; records: WriteRecord[]; hasUndoneTyping?: boolean } | undefined;
  let writing: Editor | undefined;
  let queue: Promise<unknown> = Promise.resolve();

  const exclusively: OneUndo['exclusively'] = (editor, work) => {
    const result = queue.then(async () => {
      writing = editor;
      try {
        return await work();
      } finally {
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
    if (event.type !== 'keydown' || event.isComposing || !editor) return;
    const direction = directionOf(event);
    if ((!direction && (!writing || editor.isPlain)) || !hasFocus(editor)) return;

    if (direction && (writing || recordFor(editor, direction))) {
      swallow(event);
      void exclusively(editor, async () => {
        const record = recordFor(editor, direction);
        if (!record) return travel(editor.field, direction);
        record.isUndone = direction === 'undo';
        // A new edit would clear the editor's redo steps, and some of those may be the user's.
        const mayReplay = direction === 'redo' && !editor.isPlain && !last?.hasUndoneTyping;
        await (mayReplay ? replay(editor, record) : retrace(editor, record, direction));
      });
    } else if (direction && last) {
      last.hasUndoneTyping = true;
    } else if (!direction && !event.ctrlKey && !event.metaKey) {
      swallow(event);
      const { key } = event;
      if ([...key].length === 1)
        void exclusively(editor, () => afterwards(() => type(editor.field, key)));
      if (key === 'Backspace')
        void exclusively(editor, () => afterwards(() => erase(editor.field)));
    }
  }, signal);

  return {
    exclusively,
    remember(editor, record) {
      const earlier =
        last?.editor.field === editor.field ? last.records.filter(({ isUndone }) => !isUndone) : [];
      last = { editor, records: [...earlier, record].slice(-MOST_REMEMBERED) };
    },
  };
}

function afterwards(gesture: () => void): Promise<void> {
  gesture();
  return nextTask();
}
