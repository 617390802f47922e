// Which messages came before the selected one.

export interface Placed {
  moment: { kind: string; value: number } | null;
  indent: number;
  isOwn: boolean;
  /** A name was written beside it. */
  isNamed: boolean;
}

const SMALLEST_NESTING = 12;

/** `messages` are from top to bottom. The result is oldest first, and has `room` for more than parents. */
export function earlierThan<Message extends Placed>(
  selected: Message,
  messages: Message[],
  room: number,
): Message[] {
  const at = messages.indexOf(selected);
  const above = messages.slice(0, at);
  const parents = parentsOf(selected, above);
  const nearest = parents.at(-1);
  const isLevel = (message: Message): boolean =>
    !message.isNamed ||
    !selected.isNamed ||
    message.isOwn ||
    selected.isOwn ||
    Math.abs(message.indent - selected.indent) < SMALLEST_NESTING;
  const rest = nearest ? messages.slice(messages.indexOf(nearest) + 1) : messages;
  const level = rest.filter((message) =>
    nearest ? Math.abs(message.indent - selected.indent) < SMALLEST_NESTING : isLevel(message),
  );
  const inOrder = isNewestFirst(level) ? level.toReversed() : level;
  const siblings = inOrder.slice(0, inOrder.indexOf(selected));
  return nearest
    ? [
        ...parents,
        ...siblings.slice(Math.max(siblings.length - Math.max(room - parents.length, 0), 0)),
      ]
    : siblings;
}

/** A reply is indented under what it answers, whether or not the markup is nested too. */
function parentsOf<Message extends Placed>(selected: Message, above: Message[]): Message[] {
  const parents: Message[] = [];
  // In a chat, the user's bubbles are far off to one side, which is no nesting.
  if (!selected.isNamed || above.some((message) => message.isOwn && !message.isNamed))
    return parents;
  let { indent } = selected;
  for (const message of above.toReversed()) {
    if (!message.isNamed || message.indent > indent - SMALLEST_NESTING) continue;
    parents.unshift(message);
    indent = message.indent;
  }
  return parents;
}

export function isNewestFirst(messages: Placed[]): boolean {
  const moments = messages.flatMap(({ moment }) => moment ?? []);
  const steps = moments
    .slice(1)
    .map((moment, index) =>
      moment.kind === moments[index]?.kind ? Math.sign(moment.value - moments[index].value) : 0,
    );
  // A clock alone also goes back once at midnight.
  const least = moments.every(({ kind }) => kind === 'clock') ? 2 : 1;
  return steps.reduce((sum, step) => sum - step, 0) >= least;
}
