import { expect, test } from '../support/fixtures';

const picture = (name) =>
  `<img alt="${name}" width="20" height="20" src="data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg'/%3E">`;

for (const [fault, answer] of Object.entries({
  moves: 'Please see [image: map] for the route and [image: chart] for the numbers.',
  repeats: 'Please see [image: chart] for the numbers and [image: map] for the route [image: map].',
  drops: 'Please see [image: chart] for the numbers and for the route.',
  respells: 'Please see [Image: Chart] for the numbers and (picture: map) for the route.',
})) {
  test(`an answer that ${fault} a picture loses none, and writes no label`, async ({
    app,
    page,
  }) => {
    await app.open(
      `<div id="box" contenteditable autofocus style="margin-top: 300px">plz see ${picture('chart')} for teh numbers and ${picture('map')} for teh route</div>`,
    );
    await app.rewrite(answer);
    await app.ready();
    const isHarmed = ['moves', 'drops'].includes(fault);
    await expect(app.alert).toHaveCount(Number(isHarmed));
    await app.insert();
    await expect(page.locator('#box img')).toHaveCount(2);
    // A move is switched off with its sentence, and a mere removal alone.
    await expect(page.locator('#box')).toHaveText(
      fault === 'moves' ? /^plz see/ : /^Please see[a-z .]+$/i,
    );
    await expect(page.locator('#box')).not.toContainText(/image|picture/i);
  });
}
