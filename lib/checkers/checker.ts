import type { Model } from '../backends/backend';
import type { Connection, Settings } from '../settings/schema';
import type { Proofreading } from '../text/proofread/correction';
import type { Stage } from '../text/proofread/marks';

/** Whatever finds mistakes. The marks and Proofread know no more of one than this. */
export interface Checker {
  stage: Stage;
  /** Whether it is to run as the user types. */
  isOn(settings: Settings): boolean | Promise<boolean>;
  check(text: string, settings: Settings, signal: AbortSignal): Promise<Proofreading>;
}

/** One that can be chosen in a model's place. */
export interface ChoosableChecker extends Checker {
  /** Its name and where the text would go. It fails where a check would. */
  reach(connection: Connection, signal: AbortSignal): Promise<Model>;
  describe(connection: Connection): Model;
}
