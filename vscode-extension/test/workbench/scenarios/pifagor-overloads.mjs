export const files = {
  'tetra.json': '{"sources": ["*.pfg"]}',
  'double.pfg': 'grow[2.5] << funcdef x { (x, 2):* >> return }\n//> 5:grow\n',
  'next.pfg': '// Adds one.\ngrow[1] << funcdef x { (x, 1):+ >> return }\n',
};

export async function run(vscode) {
  await vscode.open('double.pfg');
  await vscode.clickLens('2 of 2');
  await vscode.sees('sidebar', /grow 1\. rank 1 ?next\.pfg:2 2\. rank 2\.5 ?double\.pfg:1/);

  await vscode.replace('2.5', '0.5');
  await vscode.sees('sidebar', /grow 1\. rank 0\.5 ?double\.pfg:1 2\. rank 1 ?next\.pfg:2/);
  await vscode.sees('editor', /⇒ \[10, 6\]/);

  await vscode.clickRow('next.pfg:2');
  await vscode.sees('editor', /Adds one/);
  await vscode.sees('status', /Ln 2,/);
}
