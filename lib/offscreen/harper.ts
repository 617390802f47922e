import { createBinaryModuleFromUrl, type Lint, LocalLinter, SuggestionKind } from 'harper.js';
import {
  applySafeCorrections,
  type Finding,
  SAFE_RULES,
  SPELLING_RULE,
} from '../text/proofreading';

export async function createProofreader(
  wasmUrl: string,
): Promise<(text: string) => Promise<string>> {
  const linter = new LocalLinter({ binary: createBinaryModuleFromUrl(wasmUrl, 'slim') });
  // Where findings overlap only one is kept, so a rule that is not used would hide one that is.
  const rules = Object.keys(await linter.getLintConfig());
  await linter.setLintConfig(
    Object.fromEntries(rules.map((rule) => [rule, rule === SPELLING_RULE || SAFE_RULES.has(rule)])),
  );

  return async (text) => {
    const byRule = await linter.organizedLints(text, { language: 'plaintext' });
    const findings = Object.entries(byRule).flatMap(([rule, lints]) =>
      lints.map((lint) => toFinding(rule, lint)),
    );
    return applySafeCorrections(text, findings);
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
  return { rule, start, end, suggestions };
}
