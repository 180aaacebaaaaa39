export const files = {
  'tetra.json': '// A comment and a last comma are allowed.\n{"sources": ["src/**",], "x": 1}\n',
};

export async function run(vscode) {
  await vscode.open('tetra.json');
  await vscode.hover('sources', /files that make one program/);
  await vscode.replace('"src/**"', '5');
  await vscode.hover('5', /Expected "string"/);
  await vscode.replace('5', '"lib"');
  await vscode.page
    .locator('.squiggly-error, .squiggly-warning')
    .first()
    .waitFor({ state: 'detached' });
}
