export const files = {
  'cube.pfg': `cube << funcdef x {
  square << (x, x):*;
  (square, x):* >> return
}
//> 3:cube
`,
};

export async function run(vscode) {
  await vscode.open('cube.pfg');
  await vscode.sees('editor', /3:cube ?⇒ 27/);
  await vscode.replace('3:', '12:');
  await vscode.sees('editor', /144.*12:cube ?⇒ 1728/);

  await vscode.configure({ 'tetra.liveValues.enabled': false });
  await vscode.sees('editor', /^(?!.*144).*⇒ 1728/);
  await vscode.configure({ 'tetra.inlineEvaluation.enabled': false });
  await vscode.seesNo('editor', /⇒/);
  await vscode.configure({});
  await vscode.sees('editor', /144.*⇒ 1728/);
}
