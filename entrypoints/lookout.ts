import type { UnlistedScriptDefinition } from 'wxt';
import { keepLookout } from '../lib/page/lookout';

export default {
  exclude: ['firefox'],
  globalName: false,
  main(): void {
    if (window !== top) keepLookout();
  },
} satisfies UnlistedScriptDefinition;
