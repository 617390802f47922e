import {
  type BinaryModule,
  createBinaryModuleFromUrl,
  Dialect as HarperDialect,
  type Lint,
  LocalLinter,
  SuggestionKind,
} from 'harper.js';
import type { Dialect } from '../text/proofread/dialects';
import type { Finding } from '../text/proofread/en/grammar';
import { isRuleUsed } from '../text/proofread/en/harper-rules';
import type { Checker } from '../text/proofread/en/proofread';

const HARPER_DIALECTS: Record<Dialect, HarperDialect> = {
  american: HarperDialect.American,
  british: HarperDialect.British,
  canadian: HarperDialect.Canadian,
  australian: HarperDialect.Australian,
};

export const loadHarper = (wasmUrl: string): BinaryModule =>
  createBinaryModuleFromUrl(wasmUrl, 'slim');

export async function createChecker(binary: BinaryModule, dialect: Dialect): Promise<Checker> {
  const linter = new LocalLinter({ binary, dialect: HARPER_DIALECTS[dialect] });
  const defaults = Object.entries(await linter.getDefaultLintConfig());
  const descriptions = await linter.getLintDescriptions();

  async function lint(text: string, isOn: (rule: string) => boolean): Promise<Finding[]> {
    await linter.setLintConfig(
      Object.fromEntries(defaults.map(([rule, isDefault]) => [rule, !!isDefault && isOn(rule)])),
    );
    // Left to itself, Harper keeps one of the findings that overlap, which may be one that is not used.
    const byRule = await linter.organizedLints(text, { language: 'plaintext', dedup: false });
    return Object.entries(byRule).flatMap(([rule, lints]) =>
      lints.map((each) => toFinding(rule, each)),
    );
  }

  return {
    async knownAmong(words) {
      const known = new Set<string>();
      // Of one word, this asks the dictionary alone, and spares the slow search for suggestions.
      for (const word of words) if (await linter.isLikelyEnglish(word)) known.add(word);
      return known;
    },
    grammar: (prose) => lint(prose, (rule) => isRuleUsed(rule, descriptions[rule])),
    async outsideDialect(words) {
      const list = words.join('\n\n');
      const findings = await lint(list, (rule) => rule === 'SpellCheck');
      return new Map(
        findings.map(({ start, end, suggestions }) => [list.slice(start, end), suggestions]),
      );
    },
  };
}

function toFinding(rule: string, lint: Lint): Finding {
  const { start, end } = lint.span();
  const suggestions = lint
    .suggestions()
    .map(
      (each) =>
        (each.kind() === SuggestionKind.InsertAfter ? lint.get_problem_text() : '') +
        each.get_replacement_text(),
    );
  const message = lint.message().replace(/`([^`]*)`/g, '“$1”');
  const kind = lint.lint_kind();
  // WebAssembly's memory never shrinks, so this is not left to the collector.
  lint.free();
  return { rule, kind, message, start, end, suggestions };
}
