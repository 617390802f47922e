import { expect } from '@playwright/test';

/** The release build's roots are closed, so its tests see it as a screen reader does. */
export async function screenReader(page) {
  const devtools = await page.context().newCDPSession(page);
  const find = async (name) => {
    const { nodes } = await devtools.send('Accessibility.getFullAXTree');
    return nodes.find(
      (node) =>
        node.role?.value === 'button' &&
        (name.test?.(node.name?.value) ?? node.name?.value === name) &&
        !node.properties.some((each) => each.name === 'disabled'),
    );
  };
  const waitFor = (name) =>
    expect.poll(() => find(name), { message: `the button ${name}` }).toBeTruthy();
  const click = async (name) => {
    await waitFor(name);
    const { model } = await devtools.send('DOM.getBoxModel', {
      backendNodeId: (await find(name)).backendDOMNodeId,
    });
    await page.mouse.click(model.border[0] + model.width / 2, model.border[1] + model.height / 2);
  };
  return { waitFor, click };
}
