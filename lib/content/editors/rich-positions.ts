import { overlaps, type Span } from '../../text/core/edits';
import { isShadowRoot } from '../dom';
import type { Run } from './rich-text';

type Point = [node: Node, offset: number];

const endOf = (run: Run): Point => [
  run.node,
  run.offset + (run.kind === 'atom' ? 1 : run.end - run.start),
];

/** An offset between two runs has a DOM point in each; `side` says whose is wanted. */
function pointAt(root: HTMLElement, runs: Run[], offset: number, side: 'before' | 'after'): Point {
  const touching = runs.filter(({ start, end }) => start <= offset && offset <= end);
  if (side === 'after') touching.reverse();
  const ofKind = (kind: Run['kind']): Run | undefined =>
    touching.find((each) => each.kind === kind);
  const run = ofKind('text') ?? ofKind('stop') ?? ofKind('atom');
  if (!run) return [root, 0];
  if (run.kind === 'atom') return offset === run.start ? [run.node, run.offset] : endOf(run);
  return [run.node, run.offset + offset - run.start];
}

export const hostAt = (runs: Run[], offset: number): HTMLElement | undefined =>
  runs.find(({ start, end }) => start <= offset && offset <= end)?.host;

export function selectSpan(host: HTMLElement, runs: Run[], { start, end }: Span): void {
  const to = pointAt(host, runs, end, 'before');
  const from = start === end ? to : pointAt(host, runs, start, 'after');
  getSelection()?.setBaseAndExtent(...from, ...to);
}

/** Of its words alone. A range across elements would give their boxes too. */
export function rectsOfSpan(runs: Run[], span: Span): DOMRect[] {
  const range = document.createRange();
  return runs
    .filter((run) => run.kind === 'text' && overlaps(run, span))
    .flatMap(({ node, offset, start, end }) => {
      range.setStart(node, offset + Math.max(span.start - start, 0));
      range.setEnd(node, offset + Math.min(span.end, end) - start);
      return [...range.getClientRects()];
    });
}

/** The selection's range, also inside a shadow root. */
export function selectedRange(inside: HTMLElement): StaticRange | undefined {
  const root = inside.getRootNode();
  return getSelection()?.getComposedRanges({ shadowRoots: isShadowRoot(root) ? [root] : [] })[0];
}

export function selectedSpan(hosts: HTMLElement[], runs: Run[]): Span | null {
  const selected = hosts[0] && selectedRange(hosts[0]);
  const isInside = (node: Node): boolean => hosts.some((host) => host.contains(node));
  if (!selected || !isInside(selected.startContainer) || !isInside(selected.endContainer))
    return null;
  const probe = document.createRange();
  const offsetOf = (node: Node, offset: number, isEnd: boolean): number => {
    probe.setStart(node, offset);
    probe.collapse(true);
    const run = runs.find((each) => probe.comparePoint(...endOf(each)) >= 0);
    if (!run) return runs.at(-1)?.end ?? 0;
    if (probe.comparePoint(run.node, run.offset) >= 0) return run.start;
    if (run.kind === 'text') return run.start + offset - run.offset;
    return isEnd || probe.comparePoint(...endOf(run)) === 0 ? run.end : run.start;
  };
  const start = offsetOf(selected.startContainer, selected.startOffset, false);
  return {
    start,
    end: selected.collapsed ? start : offsetOf(selected.endContainer, selected.endOffset, true),
  };
}
