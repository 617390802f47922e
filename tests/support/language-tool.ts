// Plays LanguageTool 6.8's two routes. It knows two mistakes.

const LANGUAGES = ['en', 'en-US', 'en-GB', 'de', 'de-DE', 'fr', 'pt-BR'];
const RULES = [
  [/dem Tisch(?= gelegt)/g, 'den Tisch', 'grammar', 'Hier steht der Akkusativ.'],
  [/bezalt/g, 'bezahlt', 'misspelling', 'Möglicher Tippfehler gefunden.'],
];

export function playLanguageTool(server) {
  const checks = [];
  const json = (response, value) =>
    response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(value));
  server.routes['/v2/languages'] = (response) =>
    json(
      response,
      LANGUAGES.map((longCode) => ({ name: longCode, code: longCode.slice(0, 2), longCode })),
    );
  server.routes['/v2/check'] = (response, { headers, body }) => {
    const { language, data } = body;
    if (
      !headers['content-type'].includes('urlencoded') ||
      ![...LANGUAGES, 'auto'].includes(language)
    )
      return response.writeHead(400).end("Error: Missing 'text' or 'data' parameter");
    // Offsets count the markup, in UTF-16 units.
    const text = JSON.parse(data)
      .annotation.map(({ text, markup }) => text ?? '#'.repeat(markup.length))
      .join('');
    checks.push({ language, text });
    const matches = RULES.flatMap(([pattern, value, issueType, message]) =>
      [...text.matchAll(pattern)].map(({ 0: { length }, index: offset }) => ({
        offset,
        length,
        message,
        replacements: [{ value }],
        rule: { id: 'RULE', issueType },
      })),
    );
    return json(response, { matches });
  };
  return checks;
}
