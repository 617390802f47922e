import { installBrowsers } from './browsers.js';
import { binOf, installPackages, run } from './machine.js';

installPackages({ forTests: true });
await installBrowsers();
run('npm', ['run', 'check']);
run('npm', ['run', 'zip']);
run(process.execPath, [binOf('@playwright/test', 'playwright'), 'test']);
