import { installBrowsers } from './browsers.js';
import { binOf, installPackages, run } from './machine.js';

installPackages({ forTests: true });
await installBrowsers();
run('npm', ['run', 'lint']);
run('npm', ['run', 'typecheck']);
run(process.execPath, [binOf('vitest'), 'run']);
run('npm', ['run', 'zip']);
run(process.execPath, [binOf('@playwright/test', 'playwright'), 'test']);
