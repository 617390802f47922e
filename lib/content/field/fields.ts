import { ancestorsOf, focusedElement, isElement, isText, isTextControl } from '../dom';
import { isPrivate } from './private-fields';

const NARROWEST_INPUT = 200;

/** The text control or editing host that `element` belongs to, whether or not Sparkdraft may use it. */
export function editableAround(element: HTMLElement | null): HTMLElement | null {
  if (!element || isTextControl(element)) return element;
  if (!element.isContentEditable) return null;
  if (element === document.documentElement) return document.body;
  let host = element;
  while (host !== document.body && host.parentElement?.isContentEditable) host = host.parentElement;
  return host;
}

export function isUsable(field: HTMLElement): boolean {
  if (
    field.matches(
      ':disabled,[readonly],[aria-readonly=true],[aria-disabled=true],[role=searchbox],[inputmode=search],[enterkeyhint=search]',
    )
  )
    return false;
  if (field.closest('search,[role=search],code')) return false;
  const attributes = (...names: string[]): string[] =>
    names.map((name) => field.getAttribute(name) ?? '');
  const names = attributes('name', 'id').map((name) => name.replace(/_|(?<=[a-z])(?=[A-Z])/g, ' '));
  const labels = attributes('aria-label', 'placeholder');
  if (
    names.some((name) => /^(?:q|query)$|\bsearch/i.test(name)) ||
    labels.some((label) => /^search\b/i.test(label))
  )
    return false;
  if (isPrivate(field, names, labels)) return false;
  // A chat's box may be a combobox too, for its mentions.
  if (
    field.matches('input:is([role=combobox],[list],[aria-autocomplete=list])') &&
    !isNamedLikeComposer(field)
  )
    return false;
  if (!isTextControl(field)) return field.isContentEditable;
  return (
    field.localName === 'textarea' ||
    (field.type === 'text' &&
      field.offsetWidth >= NARROWEST_INPUT &&
      /^(?:text)?$/.test(field.inputMode))
  );
}

export function isNamedLikeComposer(field: HTMLElement): boolean {
  const name = ['placeholder', 'aria-label', 'name', 'id']
    .map((attribute) => field.getAttribute(attribute))
    .join(' ');
  return (
    /message|reply|comment|compos|chat|write|type|answer|respon/i.test(name) &&
    !/subject|filter|find|select|search/i.test(name)
  );
}

/** Canvas and code editors take their keys through a speck of a field that holds no draft. */
export function isSpeck(field: HTMLElement): boolean {
  const { width, height } = anchorOf(field).getBoundingClientRect();
  return width < 8 || height < 8 || innerHeight < 8 || getComputedStyle(field).opacity === '0';
}

/** CodeMirror, old and new, leaves out the lines that are out of view. */
const isPartlyDrawn = (input: HTMLElement): boolean =>
  input.isContentEditable && input.matches('[role=presentation],:has(.cm-gap)');

/** The visible part of a code editor, if `input` takes its keys and does not hold all of its text. */
export function drawnCodeAround(input: HTMLElement): HTMLElement | null {
  if (isPartlyDrawn(input))
    return (
      ancestorsOf(input)
        .slice(0, 7)
        .find((each) => /auto|scroll/.test(getComputedStyle(each).overflow)) ?? input
    );
  const isHidden =
    input.localName === 'textarea'
      ? input.offsetWidth < 24 ||
        getComputedStyle(input).opacity === '0' ||
        input.parentElement?.offsetHeight === 0
      : 'editContext' in input && input.editContext;
  // A terminal is built the same way, and would run what is pasted.
  if (!isHidden || input.matches('[readonly],[class*=term]')) return null;
  const drawn = ancestorsOf(input)
    .slice(1, 4)
    .find((each) => each.offsetWidth > 99 && each.offsetHeight > 15);
  const isCode = [input, drawn].some(
    (each) => each && /mono|courier|consol|menlo/i.test(getComputedStyle(each).fontFamily),
  );
  return drawn && drawn !== document.body && isCode ? drawn : null;
}

export function focusedField(): HTMLElement | null {
  const focused = focusedElement();
  if (focused && drawnCodeAround(focused)) return focused;
  const field = editableAround(focused);
  return field && isUsable(field) && !isSpeck(field) ? field : null;
}

/** What looks like the box: for an editor that is a whole frame, the frame. */
export function anchorOf(field: HTMLElement): HTMLElement {
  const frame = field === document.body ? window.frameElement : null;
  return frame && isElement(frame) ? frame : (drawnCodeAround(field) ?? field);
}

export const PLACEHOLDER =
  '[contenteditable=false]:is([class*=placeholder i],[data-slate-placeholder],[aria-hidden=true])';

export function isEmpty(field: HTMLElement): boolean {
  // What a code editor holds is known only once it is asked.
  if (drawnCodeAround(field)) return false;
  if (isTextControl(field)) return !/\S/.test(field.value);
  const walker = document.createTreeWalker(field, NodeFilter.SHOW_TEXT);
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (
      isText(node) &&
      /[^\s\u200b\u2060]/.test(node.data) &&
      !node.parentElement?.closest(PLACEHOLDER)
    )
      return false;
  }
  return true;
}

export const EDITABLE = 'textarea,input,[contenteditable]';
export const MULTILINE_BOX = 'textarea,[contenteditable]:not([contenteditable=false])';
