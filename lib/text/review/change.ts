import { applyEdits, type Edit } from '../core/edits';
import type { Correction } from '../proofread/correction';

/** The first three are proved to be mere corrections. A fact is a figure, a link or the like. */
export type ChangeKind = 'form' | 'spelling' | 'grammar' | 'wording' | 'fact';

export interface KindOfEdit extends Edit {
  kind: ChangeKind;
}

export interface Change extends KindOfEdit {
  id: number;
  isOn: boolean;
  /** A proofreader's reasons and alternatives. `text` is the one that is chosen. */
  correction?: Correction;
}

export const isCorrection = ({ kind }: KindOfEdit): boolean =>
  kind !== 'wording' && kind !== 'fact';

export const applyChanges = (text: string, changes: Change[]): string =>
  applyEdits(
    text,
    changes.filter(({ isOn }) => isOn),
  );
