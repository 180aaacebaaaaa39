export const files = {
  'mean.pfg': `// Homework: the mean of a list. Why is the result a failure?
//> (4, 8, 15, 16):mean
sum << funcdef v {
  branch << ((v:|, 0):[=, >]):?;
  first << v:1;
  rest << v:-1;
  (0, {(v:2, rest:sum):+}):branch:. >> return
}

mean << funcdef v {
  total << v:sum;
  (total, v:|):/ >> return
}
`,
};

export async function run(vscode) {
  await vscode.open('mean.pfg');
  await vscode.sees('editor', /mean ?✗ no element 2 in `\(16\)`/);
  await vscode.sees('editor', /◂ total = ✗ no element 2/);
  await vscode.clickLens('Show where it fails');
  await vscode.sees('editor', /first = 16/);
  await vscode.sees('lenses', /call 4 of 5/);
  await vscode.sees('status', /Ln 7, Col 12 \(3 selected\)/);
  await vscode.screenshot('pifagor-cause-found');

  await vscode.page.keyboard.insertText('first');
  await vscode.sees('editor', /mean ?⇒ 10\.75/);
  await vscode.sees('lenses', /call 4 of 5/);
}
