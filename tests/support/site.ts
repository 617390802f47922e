import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { ROOT } from '../../scripts/machine.js';
import { close, listen } from './listen';
import { BUNDLES, GRAMMAR_CACHE, WHISPER_CACHE } from './paths';

const TYPES = { '.js': 'text/javascript', '.css': 'text/css', '.html': 'text/html' };
const STYLE = `<style>
  :root { color-scheme: light dark }
  body { font: 15px/1.4 system-ui, sans-serif; margin: 24px }
  textarea { font: inherit; width: 520px; height: 80px; display: block }
</style>`;

/** Serves the pages that a test writes, and the bundled editors. */
export class Site {
  pages = [];
  server = createServer((request, response) => {
    const [, folder, ...rest] = request.url.split('?')[0].split('/');
    const page = folder === 'page' && this.pages[rest[0]];
    if (page)
      return response
        .writeHead(200, { 'content-type': 'text/html; charset=utf-8', ...page.headers })
        .end(page.html);
    const base = {
      bundles: BUNDLES,
      threads: join(ROOT, 'tests/support/threads'),
      ckeditor4: join(ROOT, 'node_modules/ckeditor4'),
      german: join(ROOT, 'node_modules/dictionary-de'),
      grammar: GRAMMAR_CACHE,
      whisper: WHISPER_CACHE,
      tinymce: join(ROOT, 'node_modules/tinymce'),
    }[folder];
    const file = base && join(base, ...rest);
    if (!file || !existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, {
        'content-type': `${TYPES[extname(file)]}; charset=utf-8`,
        'cache-control': 'max-age=3600',
      })
      .end(readFileSync(file));
  });

  async start() {
    this.port = await listen(this.server);
    return this;
  }

  stop() {
    return close(this.server);
  }

  /** The address of a new page. Another `host` makes it another origin. */
  add(body, { host = '127.0.0.1', headers = {}, style = STYLE } = {}) {
    this.pages.push({
      html: `<!doctype html><html lang="en"><title>Test page</title>${style}${body}`,
      headers,
    });
    return `http://${host}:${this.port}/page/${this.pages.length - 1}`;
  }
}
