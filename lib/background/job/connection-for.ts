import { type Connection, connectionOrActive, type Settings } from '../../settings/schema';
import { isReading, type Job } from '../../text/request/job';

/** A refinement by an action goes where that action goes, and any other stays where the job began. */
export function connectionFor({ task, turns }: Job, settings: Settings): Connection | undefined {
  const ofAction = (actionId: string): string | undefined =>
    settings.actions.find(({ id }) => id === actionId)?.connectionId;
  const change = turns.at(-1)?.change;
  let first = ofAction((task.kind === 'rewrite' && task.actionId) || settings.defaultActionId);
  if (task.kind === 'compose') first = undefined;
  if (task.kind === 'reply') first = settings.replyConnectionId;
  if (isReading(task)) first = settings.readingConnectionId;
  return connectionOrActive(
    settings,
    (change && 'actionId' in change && ofAction(change.actionId)) || first,
  );
}
