import type { UnlistedScriptDefinition } from 'wxt';
import { createPageUi } from '../lib/card/page-ui';

export default {
  globalName: false,
  main(): void {
    globalThis.sparkdraftCreateUi = createPageUi;
  },
} satisfies UnlistedScriptDefinition;
