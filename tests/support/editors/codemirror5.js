import { start } from './shared/codemirror5.js';

start('textarea');
