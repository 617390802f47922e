import { BACKENDS } from '../../lib/backends';
import { newConnection } from '../../lib/settings/presets';

export const REQUEST = {
  system: 'Be brief.',
  messages: [{ role: 'user', content: 'helo' }],
  source: 'helo',
};

/** A backend and a server, as the worker pairs them. */
export function clientFor(kind, url, fields = {}) {
  const server = {
    ...newConnection('ollama'),
    kind,
    url,
    model: 'llama3.2:latest',
    apiKey: '',
    headers: '',
    fetch,
    ...fields,
  };
  return { backend: BACKENDS[kind], server };
}

export function recorder() {
  const heard = { text: '', activities: [], consulted: [] };
  return Object.assign(heard, {
    onText(text) {
      heard.text = text;
    },
    onActivity: (activity) => heard.activities.push(activity),
    onConsulted: (source) => heard.consulted.push(source),
  });
}
