import { type Action, BUILT_IN_IDS, isBuiltIn } from '../text/request/actions';

/** A browser takes its list of shortcuts from the manifest, so the user's own actions share a fixed number. */
export const SHORTCUT_SLOTS = [1, 2, 3, 4, 5, 6, 7, 8];

export interface SavedAction extends Action {
  /** Empty for the connection that is in use. */
  connectionId: string;
  shortcutSlot: number | null;
}

export const newAction = (id: string): SavedAction => ({
  id,
  name: '',
  prompt: '',
  connectionId: '',
  shortcutSlot: null,
});

export const builtInActions = (): SavedAction[] => BUILT_IN_IDS.map(newAction);

/** Gives each own action that has no slot a free one. One that has a slot keeps it, and so its keys. */
export function withShortcutSlots(actions: SavedAction[]): SavedAction[] {
  const free = SHORTCUT_SLOTS.filter(
    (slot) => !actions.some(({ shortcutSlot }) => shortcutSlot === slot),
  );
  return actions.map((action) =>
    isBuiltIn(action.id) || action.shortcutSlot !== null
      ? action
      : { ...action, shortcutSlot: free.shift() ?? null },
  );
}

export const builtInCommand = (id: string): string => `action-${id}`;
export const slotCommand = (slot: number): string => `own-action-${slot}`;

/** The name of the action's shortcut in the manifest, or null where the slots have run out. */
export function commandOf({ id, shortcutSlot }: SavedAction): string | null {
  if (isBuiltIn(id)) return builtInCommand(id);
  return shortcutSlot === null ? null : slotCommand(shortcutSlot);
}
