import type { Span } from '../../text/core/edits';
import { isQuoteHeader } from '../../text/mail/quotes';
import { focusedElement, isElement } from '../dom';
import { editableAround } from '../field/fields';
import { enterBlock, followBlocks, isMarkedAsBlock, isParagraph, snapshotOf } from './blocks';
import type { Editor } from './editor';
import {
  announceSelection,
  breakLine,
  erase,
  joinNextLine,
  paste,
  splitBlock,
  type,
} from './gestures';
import { hostAt, rectsOfSpan, selectedRange, selectedSpan, selectSpan } from './rich-positions';
import { cutAt, planSteps, type Stretch } from './rich-steps';
import { FILLERS, type Layout, type RichText, type Run, readBlocks } from './rich-text';

/** How mail clients mark a signature and the mail being answered. */
const RESERVED =
  '[class*=signature i],[id*=signature i],[data-smartmail],[class*=mail_quote],[class*=_quoted],.moz-cite-prefix,blockquote[type=cite],#divRplyFwdMsg,#divRplyFwdMsg~*';

/** Quill marks a block of code by its class alone. */
const CODE = 'code,pre,kbd,samp,tt,[class*=code-block i],[class*=codeblock i]';

export function richEditor(first: HTMLElement): Editor {
  const layouts = new WeakMap<Element, Layout>();
  let spared: HTMLElement[] = [];
  const blocks = followBlocks(first);
  const read = (): RichText => readBlocks(blocks(), layouts);
  const focusedBlock = (): HTMLElement | undefined =>
    blocks().find((block) => block === editableAround(focusedElement()));
  const field = (): HTMLElement => focusedBlock() ?? blocks()[0] ?? first;
  const isOfBlocks = (): boolean => blocks().length > 1 || isMarkedAsBlock(field());
  const within = (runs: Run[], selector: string): Span[] =>
    runs
      .filter((run) => {
        const match = elementOf(run)?.closest(selector);
        return match && match !== run.host && run.host.contains(match);
      })
      .map(spanOf);

  return {
    get field() {
      return field();
    },
    isPlain: false,
    hasHistory: () => !isOfBlocks(),
    isSlow: isOfBlocks,
    snapshot() {
      const restore = snapshotOf(blocks());
      return () => isOfBlocks() && restore(blocks());
    },
    isOnPage: () => field().isConnected,
    hasFocus: () => focusedBlock() !== undefined,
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
        styled: stretchesOf(runs)
          .filter(({ isStyled }) => isStyled)
          .map(spanOf),
        code: [...within(runs, CODE), ...runs.filter(isSetAsCode).map(spanOf)],
        reserved: [...within(runs, RESERVED), ...quotedMail(text, within(runs, 'blockquote'))],
      };
    },
    selection: () => selectedSpan(blocks(), read().runs),
    select(span) {
      const { text, runs } = read();
      // A line break cannot be selected by itself everywhere. It is removed from its near side.
      const isBreak = text.slice(span.start, span.end) === '\n';
      const caret = isOfBlocks() ? span.end : span.start;
      const host = hostAt(runs, isBreak ? caret : span.end) ?? field();
      if (isOfBlocks()) enterBlock(host);
      selectSpan(host, runs, isBreak ? { start: caret, end: caret } : span);
      announceSelection(host);
    },
    measure() {
      const { text, runs } = read();
      return { text, rectsOf: (span) => rectsOfSpan(runs, span) };
    },
    normalize: (text) => text.replace(FILLERS, '').replaceAll('\u00a0', ' '),
    plan(edits) {
      const { text, runs, unseen } = read();
      const apart = edits.flatMap((edit) =>
        cutAt(
          edit,
          unseen.map(({ at }) => at),
        ),
      );
      spared = unseen.map(({ element }) => element);
      return planSteps(text, stretchesOf(runs), apart, isOfBlocks() || isParagraph(field()));
    },
    perform({ text }, attempt) {
      const target = field();
      // The browser widens an edit over what is invisible beside it. No frame is drawn before these end.
      const showings = spared.map((each) =>
        each.animate({ visibility: ['visible', 'visible'] }, 1000),
      );
      if (!text) (selectedRange(target)?.collapsed && !isOfBlocks() ? joinNextLine : erase)(target);
      else if (!text.includes('\n')) type(target, text);
      else if (isOfBlocks()) splitBlock(target);
      else if (isParagraph(target)) breakLine(target);
      else paste(target, text, attempt % 2 === 0 ? 'rich' : 'plain');
      for (const showing of showings) showing.cancel();
    },
  };
}

/** A blockquote under "On … wrote:" is quoted mail. Any other is a part of the draft. */
function quotedMail(text: string, quoted: Span[]): Span[] {
  const lineBefore = ({ start }: Span): string =>
    text
      .slice(Math.max(start - 400, 0), start)
      .trimEnd()
      .split('\n')
      .at(-1) ?? '';
  let isMail = false;
  return quoted.filter((span, index) => {
    const startsQuote = index === 0 || text.slice(quoted[index - 1]?.end, span.start).trim() !== '';
    if (startsQuote) isMail = isQuoteHeader(lineBefore(span), true);
    return isMail;
  });
}

const spanOf = ({ start, end }: Span): Span => ({ start, end });
const elementOf = ({ node }: Run): HTMLElement | null =>
  isElement(node) ? node : node.parentElement;

const isMonospaced = (element: Element): boolean =>
  getComputedStyle(element).fontFamily.includes('monospace');

/** Draft.js marks code by its font alone. */
const isSetAsCode = (run: Run): boolean =>
  isMonospaced(elementOf(run) ?? run.host) && !isMonospaced(run.host);

function stretchesOf(runs: Run[]): Stretch[] {
  const lookOf = (element: Element): string => {
    const { fontWeight, fontStyle, fontFamily, textDecorationLine, color } =
      getComputedStyle(element);
    return [fontWeight, fontStyle, fontFamily, textDecorationLine, color].join();
  };
  const stretches: Stretch[] = [];
  runs.forEach((run, index) => {
    if (run.kind !== 'text') return;
    const last = stretches.at(-1);
    const element = elementOf(run) ?? run.host;
    if (last?.end === run.start && runs[index - 1]?.node === run.node) last.end = run.end;
    else
      stretches.push({
        ...spanOf(run),
        isStyled:
          lookOf(element) !== lookOf(run.host) || run.host.contains(element.closest('a,code')),
      });
  });
  return stretches;
}
