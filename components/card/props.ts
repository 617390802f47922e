import type { CardState, Intent } from '../../lib/content/card/state';
import type { OwnPage } from '../../lib/messages/to-background';
import type { Preferences } from '../../lib/messages/to-content';
import type { Result } from '../../lib/text/review/result';

export interface CardProps {
  state: CardState;
  preferences: Preferences;
  onIntent(intent: Intent): void;
  onCopy(text: string): Promise<boolean>;
  onOpenPage(page: OwnPage, add?: string): void;
}

export interface PartProps extends CardProps {
  /** Of the finished version in view. */
  review: Result | undefined;
}
