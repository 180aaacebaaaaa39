import assert from 'node:assert/strict';

export const files = {
  'abs.pfg': `//> 5:abs
abs << funcdef n {
  way << ((n, 0):[<, >=]):?;
  ({(0, n):-}, n):way:. >> return
}

//> 3:twice
twice << funcdef m { (m:abs, (m, 7):*:abs):+ >> return }
`,
};

export async function run(vscode) {
  const panel = vscode.webview;
  const shows = (selector, text) => panel.locator(selector, { hasText: text }).first().waitFor();

  await vscode.open('abs.pfg');
  await vscode.sees('editor', /⇒ 5/);
  await vscode.select('0):[');
  await vscode.command('Tetra: Show Dataflow Graph');
  await shows('.node.dimmed', ':-');
  await shows('.value', '(5, 0)');

  await vscode.page.keyboard.insertText('1):[');
  await shows('.value', '(5, 1)');

  await panel.locator('#argument').fill('-3');
  await panel.locator('#argument').press('Enter');
  await shows('.node:not(.dimmed) .value', '(0, -3)');

  await panel.locator('.node.application rect + text', { hasText: ':-' }).click();
  await vscode.sees('status', /Ln 4, Col 13 \(8 selected\)/);

  const width = async () => (await panel.locator('main svg').boundingBox()).width;
  const fitted = await width();
  await panel.getByTitle('Zoom in').click();
  assert.ok((await width()) > fitted * 1.2);

  await panel.getByTitle('Save').click();
  const name = vscode.page.locator('.quick-input-box input');
  await vscode.eventually(async () => assert.match(await name.inputValue(), /abs\.svg$/));
  await name.press('Enter');
  await vscode.eventually(() =>
    assert.match(String(vscode.stored('abs.svg')), /^<svg .*\(0, -3\)/s),
  );

  await vscode.command('View: Focus First Editor Group');
  await vscode.select('(m, 7):*');
  await shows('.node.at-cursor', '21');
  await vscode.select('way <<');
  await shows('.value', '(5, 1)');
  await vscode.clickLens('call 1 of 1 · abs');
  await vscode.pick('3:twice');
  await vscode.clickLens('next');
  await shows('.value', '(21, 1)');
}
