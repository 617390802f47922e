import { eld } from 'eld/extrasmall';

// In the extension, a script of its own does this on first use.
globalThis.sparkdraftDetector = eld;
