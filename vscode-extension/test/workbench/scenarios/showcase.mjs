// Run alone, this scenario makes the screenshot in docs/images/vscode.png.
export const files = {
  'means.pfg': `fact << funcdef n {
  ((n, 1):[<=, >]):? >> branch;
  (1, {(n, (n, 1):-:fact):*}):branch:. >> return
}
//> 10:fact

// Arithmetic
mean[1] << funcdef p {
  p:+ >> sum;
  (sum, 2):/ >> return
}

// Harmonic
mean[2.5] << funcdef p {
  p:* >> product;
  ((2, product):*, p:+):/ >> return
}
//> (4, 12):mean
`,
};

export async function run(vscode) {
  await vscode.open('means.pfg');
  await vscode.sees('editor', /⇒ 3628800.*⇒ \[8\.0, 6\.0\]/);
  await vscode.command('File: Reveal Active File in Explorer View');
  await vscode.clickLens('1 of 2');
  await vscode.sees('sidebar', /mean 1\. rank 1.*2\. rank 2\.5/);
  await vscode.hover(':mean', /Arithmetic.*8\.0.*Harmonic.*6\.0/, 1);
}
