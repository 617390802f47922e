import { builtInActions } from '../draft/actions';
import {
  BACKEND_KINDS,
  type Connection,
  DEFAULT_WAIT_MINUTES,
  RANGES,
  SETTINGS_VERSION,
  type Settings,
} from './schema';

// Plain code, since this runs before a waking worker's request and in every page that shows a card.
// With zod the card would be a quarter larger, and the first word later.

type Fields = Record<string, unknown>;

const fieldsOf = (value: unknown): Fields => Object(value);
const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const text = (value: unknown, fallback = ''): string =>
  typeof value === 'string' ? value : fallback;

/** Usable settings from whatever was stored. A damaged value falls back alone. */
export function repairSettings(value: unknown): Settings {
  const stored = fieldsOf(value);
  const aboutMe = fieldsOf(stored.aboutMe);
  const ownActions = entriesOf(stored.actions, ({ name, prompt }) => ({
    name: text(name),
    prompt: text(prompt),
  }));
  const actions = ownActions.length > 0 ? ownActions : builtInActions();
  const defaultAction =
    actions.find(({ id }) => id === text(stored.defaultActionId, 'improve')) ?? actions[0];
  return {
    version: SETTINGS_VERSION,
    connections: entriesOf(stored.connections, repairConnection),
    activeConnectionId: text(stored.activeConnectionId),
    actions,
    defaultActionId: defaultAction?.id ?? '',
    language: text(stored.language, 'English'),
    replyPrompt: text(stored.replyPrompt),
    aboutMe: { name: text(aboutMe.name), style: text(aboutMe.style) },
    notes: entriesOf(stored.notes, (note) => ({ topic: text(note.topic), text: text(note.text) })),
    disabledSites: listOf(stored.disabledSites).filter((site) => typeof site === 'string'),
    sendContext: stored.sendContext !== false,
    streamIntoBox: stored.streamIntoBox === true,
    warmWhileTyping: stored.warmWhileTyping === true,
    waitMinutes: numberIn(stored, 'waitMinutes') ?? DEFAULT_WAIT_MINUTES,
  };
}

function repairConnection(stored: Fields): Omit<Connection, 'id'> {
  const whole = (number: number | null): number | null =>
    Number.isInteger(number) ? number : null;
  return {
    name: text(stored.name),
    kind: BACKEND_KINDS.find((kind) => kind === stored.kind) ?? 'ollama',
    url: text(stored.url),
    model: text(stored.model),
    temperature: numberIn(stored, 'temperature'),
    maxTokens: whole(numberIn(stored, 'maxTokens')),
    contextWindow: whole(numberIn(stored, 'contextWindow')),
  };
}

/** The entries of a list that have an id. */
function entriesOf<Rest>(
  list: unknown,
  repair: (entry: Fields) => Rest,
): ({ id: string } & Rest)[] {
  return listOf(list)
    .map(fieldsOf)
    .map((entry) => ({ id: text(entry.id), ...repair(entry) }))
    .filter(({ id }) => id !== '');
}

function numberIn(stored: Fields, name: keyof typeof RANGES): number | null {
  const value = stored[name];
  const { min, max } = RANGES[name];
  return typeof value === 'number' && min <= value && value <= max ? value : null;
}
