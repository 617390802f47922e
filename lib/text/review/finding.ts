import type { Span } from '../core/edits';

/** The answer is of no use as a whole, so it is asked for once more. */
const UNUSABLE = [
  'script',
  'answered',
  'unrelated',
  'refusal',
  'loop',
  'echo',
  'asSender',
] as const;

export type Unusable = (typeof UNUSABLE)[number];

type Fault =
  | {
      kind:
        | 'missing'
        | 'invented'
        | 'unfounded'
        | 'leftOut'
        | 'placeholder'
        | 'atomLost'
        | 'linkLost'
        | 'negation'
        | 'dropped';
      text: string;
    }
  | { kind: 'changed' | 'swapped'; text: string; to: string }
  | { kind: Unusable | 'fewerParagraphs' };

/** Something that a person should look at before they send. Each kind has a `flag_<kind>` message. */
export type Finding = Fault & {
  /** Where in the draft it is. */
  span?: Span;
};

export const isUnusable = ({ kind }: Finding): boolean => UNUSABLE.some((each) => each === kind);
