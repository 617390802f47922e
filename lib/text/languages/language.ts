/** Words with spaces between them. */
type Words = string;
/** Phrases with commas between them. A star stands for any further letters. */
type Phrases = string;

/** What the text core knows of a language. A list that a language has no use for is left out. */
export interface Language {
  code: string;

  /** Carry no topic. They tell whether two texts are about the same thing, never whether an edit is harmless. */
  fillers?: Words;
  /** May come or go in a mere correction. */
  glue?: Words;
  /** Each entry lists words that a correction may put for one another. */
  forms?: Phrases;
  /** Each entry lists the endings that one stem can have. A hyphen is the bare stem. */
  endings?: Phrases;
  /** Each entry is a spelling, and another that sounds the same. A hyphen is silence. */
  sounds?: Phrases;
  /** Each entry is a short form, and then the words that it stands for. */
  shortForms?: Phrases;
  negators: Words;
  /** Start a new clause with no comma. */
  conjunctions?: Words;

  /** From zero up. */
  numbers?: Words;
  /** Can say a figure in other words. */
  quantities?: Phrases;
  /** Each entry is a factor, and then its names. */
  scales?: Phrases;
  /** Each entry is a sign, and then its names. */
  currencies?: Phrases;
  /** Follows an hour. */
  oClock?: Phrases;
  /** From January on, as they stand in a date. A slash parts the forms of one. */
  months?: Words;
  weekdays?: Words;

  /** A question with no question mark opens with one of `asks` before one of `verbs`. */
  questions?: { asks: Words; verbs: Words };
  /** Ask for something with no question mark. */
  requests?: Phrases;
  /** Open an answer to a question. */
  answers?: Phrases;
  translate: Phrases;
  /** Sounds of hesitation that are no word in this language. */
  hesitations?: Words;

  /** What a model says around a text. */
  chatter: {
    assents: Phrases;
    presents: Phrases;
    namesText: Phrases;
    edited: Phrases;
    /** Head a remark or another version. */
    labels: Phrases;
    editingTalk: Phrases;
    offers: Phrases;
    /** A refusal, or a model speaking of itself. */
    refusals: Phrases;
  };

  mail: {
    greetings: Phrases;
    /** End a greeting, after the name. */
    honorifics?: Phrases;
    wrote: Phrases;
    from: Phrases;
    subject: Phrases;
    otherFields: Phrases;
    forwarded: Phrases;
    sentFrom?: Phrases;
  };

  /** What stands around a message in a conversation. */
  bylines: {
    user: Phrases;
    signedIn?: Phrases;
    /** A star stands for a count or a unit here. */
    times?: Phrases;
    connectives?: Phrases;
  };
}
