import type { Connection, Settings } from './schema';

export function replaceById<Item extends { id: string }>(items: Item[], item: Item): Item[] {
  return items.map((each) => (each.id === item.id ? item : each));
}

/** Saves a connection, new or changed, and makes it the one in use. */
export function withConnection(
  { connections }: Settings,
  connection: Connection,
): Partial<Settings> {
  const isSaved = connections.some(({ id }) => id === connection.id);
  return {
    connections: isSaved ? replaceById(connections, connection) : [...connections, connection],
    activeConnectionId: connection.id,
  };
}

/** Like `withConnection`, but reuses a saved connection to the same server. */
export function adopting(settings: Settings, connection: Connection): Partial<Settings> {
  const saved = settings.connections.find(
    ({ kind, url }) => kind === connection.kind && url === connection.url,
  );
  return withConnection(settings, saved ? { ...saved, model: connection.model } : connection);
}
