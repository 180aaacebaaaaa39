import assert from 'node:assert/strict';

export const files = {
  'tiles.u': `++ red = [0.8;0.2;0.2] colour (2 arm 2);
++ grow = @{p :: p | (p^1) - (p^3 | p)};

++ tiles = grow^2 .red;
"> stretch.tiles
`,
};

export async function run(vscode) {
  const hasShape = (image, aspect) =>
    vscode.eventually(async () => {
      const size = await image.evaluate((each) => each.naturalWidth / each.naturalHeight, null, {
        timeout: 2000,
      });
      assert.equal(size, aspect);
    });
  const preview = vscode.webview;

  await vscode.open('tiles.u');
  await vscode.sees('editor', /stretch.tiles ?⇒ 1/);
  await vscode.sees('lenses', /Open as SVG/);
  await vscode.hover('red', /<picture 1>/);
  await hasShape(vscode.page.locator('.monaco-hover img'), 1);

  await vscode.select('2 arm 2');
  await vscode.command('Tetra: Show Pictures');
  await hasShape(preview.locator('img').nth(1), 1);
  await vscode.page.keyboard.insertText('2 arm 4');
  await hasShape(preview.locator('img').first(), 2);

  const caption = (text) => preview.locator('main > figure figcaption', { hasText: text });
  await caption('1: ').waitFor();
  await vscode.select('tiles =');
  await caption('4: ').waitFor();
  await vscode.screenshot('u-pictures-cursor');
  await vscode.clickLens('Open as SVG');
  await vscode.sees('.tabs-container .tab:has-text(".svg")', /tetra-picture/);
  await hasShape(preview.locator('img[src*="tetra-picture"]'), 2);
}
