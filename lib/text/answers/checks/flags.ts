/** Something that a person should look at before they send. Each kind has a `flag_<kind>` message. */
export type Flag =
  | {
      kind:
        | 'missing'
        | 'invented'
        | 'unfounded'
        | 'placeholder'
        | 'atomLost'
        | 'linkLost'
        | 'negation'
        | 'dropped'
        | 'added'
        | 'leftOut';
      text: string;
    }
  | { kind: 'changed'; text: string; to: string }
  | {
      kind:
        | 'script'
        | 'answered'
        | 'unrelated'
        | 'refusal'
        | 'loop'
        | 'example'
        | 'echo'
        | 'misfit'
        | 'asSender'
        | 'obeyed'
        | 'jottings'
        | 'notShorter'
        | 'notLonger';
    };
