export const isHeaderValue = (value: string): boolean => /^[ -~]*$/.test(value);

export function parseHeaders(text: string): {
  headers: Record<string, string>;
  badLine: number | null;
} {
  const headers: Record<string, string> = {};
  let badLine: number | null = null;
  text.split('\n').forEach((line, index) => {
    const [, name, value] = /^([\w-]+)\s*:\s*(.*)$/.exec(line.trim()) ?? [];
    if (name && value && isHeaderValue(value)) headers[name.toLowerCase()] = value;
    else if (line.trim()) badLine ??= index + 1;
  });
  return { headers, badLine };
}

/** These headers, with `login` ("user:password") as their Basic authentication. */
export function withLogin(headers: string, login: string): string {
  const encoded = btoa(String.fromCharCode(...new TextEncoder().encode(login)));
  const others = headers
    .split('\n')
    .filter((line) => line.trim() && !/^\s*authorization\s*:/i.test(line));
  return [...others, `Authorization: Basic ${encoded}`].join('\n');
}
