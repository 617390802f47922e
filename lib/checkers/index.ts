import type { CheckerKind } from '../settings/schema';
import { builtIn } from './built-in';
import type { Checker, ChoosableChecker } from './checker';
import { grammarModel } from './grammar-model';
import { languageTool } from './language-tool';
import { ownModel } from './own-model';

/** Within a stage, a text goes to the next only if those before have found nothing in it. */
export const CHECKERS: Checker[] = [builtIn, grammarModel, languageTool, ownModel];

export const CHOOSABLE: Record<CheckerKind, ChoosableChecker> = {
  proofreader: builtIn,
  languagetool: languageTool,
};
