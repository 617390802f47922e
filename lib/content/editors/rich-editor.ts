import { delay } from 'es-toolkit';
import type { Span } from '../../text/edits';
import { isElement } from '../dom';
import { nextTask } from '../next-task';
import type { Editor } from './editor';
import { announceSelection, erase, paste, type } from './gestures';
import { selectedSpan, selectSpan } from './rich-positions';
import { planSteps, type Stretch } from './rich-steps';
import { FILLERS, type Layout, type RichText, type Run, readRichText } from './rich-text';

/** How mail clients mark a signature and the mail being answered. */
const RESERVED =
  '[class*=signature i],[id*=signature i],[data-smartmail],[class*=mail_quote],[class*=_quoted],.moz-cite-prefix,blockquote[type=cite],#divRplyFwdMsg,#divRplyFwdMsg~*';

export function richEditor(field: HTMLElement): Editor {
  const layouts = new WeakMap<Element, Layout>();
  const read = (): RichText => readRichText(field, layouts);
  const select = async (span: Span): Promise<void> => {
    // An editor that has just set the selection itself ignores changes to it until its timer fires.
    await delay(0);
    selectSpan(field, read().runs, span);
    announceSelection(field);
  };
  const within = (runs: Run[], selector: string): Span[] =>
    runs
      .filter((run) => {
        const match = elementOf(run)?.closest(selector);
        return match && match !== field && field.contains(match);
      })
      .map(spanOf);

  return {
    field,
    isPlain: false,
    text: () => read().text,
    content() {
      const { text, runs } = read();
      return {
        text,
        atoms: runs.filter(({ kind }) => kind === 'atom').map(spanOf),
        links: within(
          runs.filter(({ kind }) => kind === 'text'),
          'a[href]',
        ),
        styled: stretchesOf(field, runs)
          .filter(({ isStyled }) => isStyled)
          .map(spanOf),
        reserved: within(runs, RESERVED),
      };
    },
    selection: () => selectedSpan(field, read().runs),
    select,
    normalize: (text) => text.replace(FILLERS, '').replaceAll('\u00a0', ' '),
    plan(edits) {
      const { text, runs } = read();
      return planSteps(text, stretchesOf(field, runs), edits);
    },
    async perform(step) {
      await select(step);
      await nextTask();
      if (step.text.includes('\n')) paste(field, step.text);
      else if (step.text) type(field, step.text);
      else erase(field);
      await nextTask();
    },
  };
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });
const elementOf = ({ node }: Run): HTMLElement | null =>
  isElement(node) ? node : node.parentElement;

function stretchesOf(field: HTMLElement, runs: Run[]): Stretch[] {
  const lookOf = (element: Element): string => {
    const { fontWeight, fontStyle, fontFamily, textDecorationLine, color } =
      getComputedStyle(element);
    return [fontWeight, fontStyle, fontFamily, textDecorationLine, color].join();
  };
  const plain = lookOf(field);
  const stretches: Stretch[] = [];
  runs.forEach((run, index) => {
    if (run.kind !== 'text') return;
    const last = stretches.at(-1);
    const element = elementOf(run) ?? field;
    if (last?.end === run.start && runs[index - 1]?.node === run.node) last.end = run.end;
    else
      stretches.push({
        ...spanOf(run),
        isStyled: lookOf(element) !== plain || field.contains(element.closest('a,code')),
      });
  });
  return stretches;
}
