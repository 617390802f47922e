import { defineUnlistedScript } from 'wxt/utils/define-unlisted-script';
import { showSuggestion } from '../components/marks/suggestion';
import { createMarks } from '../lib/content/marks/marks';

export default defineUnlistedScript({
  globalName: false,
  main(): void {
    globalThis.sparkdraftCreateMarks = (page, onCount) =>
      createMarks(page, onCount, showSuggestion);
  },
});
