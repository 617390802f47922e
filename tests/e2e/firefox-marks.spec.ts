import { expect } from '@playwright/test';
import { connectionTo } from '../support/chromium';
import { EDITORS } from '../support/editor-scenarios';
import { test } from '../support/firefox';
import { CODE_EDITORS, clickMark, expectKinds, runMarksScenario } from '../support/marks';

test.beforeEach(({ app }) => app.configure({ connections: [connectionTo(app.server.url)] }));

const clickFix = async ({ page }) => {
  const find = () => {
    const owner = window.field?.ownerDocument ?? document;
    const { x, y } = owner.defaultView.frameElement?.getBoundingClientRect() ?? { x: 0, y: 0 };
    const box = [...owner.querySelectorAll('sparkdraft-ui')]
      .map((host) => host.shadowRoot.querySelector('.fixes button')?.getBoundingClientRect())
      .find(Boolean);
    return box && [x + box.x + 8, y + box.y + 8];
  };
  await page.mouse.click(...(await (await page.waitForFunction(find)).jsonValue()));
};

for (const editor of Object.keys(EDITORS).filter((name) => !CODE_EDITORS.includes(name)))
  test(`${editor}: a mark is drawn, fixed and undone`, ({ app }) =>
    runMarksScenario(app, editor, () => clickFix(app)));

for (const [name, html] of Object.entries({
  'a wrapped, scrolled textarea':
    '<textarea style="width:130px;height:30px;padding:7px;border:3px solid"></textarea>',
  'right-to-left text': '<textarea dir="rtl"></textarea>',
  'a transformed box': '<textarea style="scale:1.3;translate:120px 60px"></textarea>',
  'a zoomed page': '<style>html{zoom:1.5}</style><textarea></textarea>',
  'a tall input': '<input style="width:400px;height:44px;padding:0 20px">',
}))
  test(`in ${name}, a click on a mark puts the caret in its word`, async ({ app }) => {
    const { page } = app;
    await app.open(html);
    await page.type('textarea,input', 'Could you please send me the adress.');
    await expectKinds(page, ['spelling']);
    await clickMark(page);
    expect(await page.$eval('textarea,input', (box) => box.selectionStart)).toBe(32);
  });
