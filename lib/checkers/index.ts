import { filterAsync } from 'es-toolkit';
import type { CheckerKind, Settings } from '../settings/schema';
import type { Stage } from '../text/proofread/marks';
import { builtIn } from './built-in';
import type { Checker, ChoosableChecker } from './checker';
import { grammarModel } from './grammar-model';
import { languageTool } from './language-tool';
import { ownModel } from './own-model';

/** Within a stage, a text goes to the next only if those before have found nothing in it. */
const CHECKERS: Checker[] = [builtIn, grammarModel, languageTool, ownModel];

/** Those that run as the user types: at one stage, or at any. */
export const checkersOn = (settings: Settings, only?: Stage): Promise<Checker[]> =>
  filterAsync(CHECKERS, async ({ stage, isOn }) => (!only || stage === only) && isOn(settings));

export const CHOOSABLE: Record<CheckerKind, ChoosableChecker> = {
  proofreader: builtIn,
  languagetool: languageTool,
};
