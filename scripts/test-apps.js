import { installBrowsers } from './browsers.js';
import { binOf, installPackages, run } from './machine.js';

installPackages({ forTests: true });
await installBrowsers();
run('npm', ['run', 'build']);
run(process.execPath, [
  binOf('@playwright/test', 'playwright'),
  'test',
  '--config',
  'tests/apps',
  ...process.argv.slice(2),
]);
