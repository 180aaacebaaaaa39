export const files = {
  'late.smile': `//> 20:late
late << func n@int -> int {
  a@int;
  (a, 2):*:return;
  n:++:a
}
`,
};

export async function run(vscode) {
  const panel = vscode.webview;
  const shows = (selector, text) => panel.locator(selector, { hasText: text }).first().waitFor();

  await vscode.open('late.smile');
  await vscode.sees('editor', /EMPTYERROR/);
  await vscode.select('a, 2');
  await vscode.command('Tetra: Show Dataflow Graph');
  await shows('footer', 'order of its text');
  await panel.getByText('Play under “ready”').click();
  await shows('footer', 'may differ');
  await shows('.tick-player output', 'tick 4 of 4');
  await shows('.value', '42');

  await panel.getByTitle('Start of the call').click();
  await shows('[data-state=waiting] rect + text', ':*');
  await vscode.page.keyboard.press('.');
  await shows('[data-state=firing] rect + text', ':a');
  await vscode.screenshot('smile-ticks-step');

  await panel.getByText('Back to the file’s schedule').click();
  await panel.locator('.tick-player').waitFor({ state: 'hidden' });
  await panel.locator('.application rect + text', { hasText: /^a$/ }).click();
  await vscode.sees('status', /\(1 selected\)/);
  await vscode.page.keyboard.press('Control+.');
  await vscode.page.locator('.action-widget', { hasText: 'Run by data readiness' }).waitFor();
  await vscode.page.keyboard.press('Enter');
  await vscode.sees('editor', /tetra-schedule\sready.*⇒\s42/s);
  await shows('.tick-player output', 'tick 4 of 4');
  await panel.locator('footer').waitFor({ state: 'hidden' });
}
