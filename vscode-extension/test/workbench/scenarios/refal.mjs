export const files = {
  'tetra.json': '{"sources": ["*.ref"]}\n',
  'text.ref': `* <Reverse e.Terms> == e.Reversed
* Turns the terms round.
$ENTRY Reverse {
  = ;
  t.First e.Rest = <Reverse e.Rest> t.First;
}
`,
  'words.ref': `*> <Backwards 'ab cd'>
$ENTRY Backwards {
  e.Word ' ' e.Rest = <Reverse e.Word> ' ' <Backwards e.Rest>;
  e.Last = <Reverse e.Last>;
}
`,
};

export async function run(vscode) {
  await vscode.open('words.ref');
  await vscode.page.locator('.squiggly-error').first().waitFor();
  await vscode.hover('Reverse', /exported by text\.ref/);
  await vscode.select('Reverse');
  await vscode.press('Control+.');
  await vscode.sees('.action-widget', /Add `?\$EXTERN Reverse;/);
  await vscode.press('Enter');
  await vscode.sees('editor', /⇒ 'ba dc'/);
  await vscode.sees('editor', /◂ e\.Word = 'ab'/);
  await vscode.hover('Reverse e.Word', /<Reverse e\.Terms> == e\.Reversed.*Turns the terms round/);

  await vscode.screenshot('refal-values');
  await vscode.select('e.Last>;');
  await vscode.press('End');
  await vscode.page.keyboard.type(' = <');
  await vscode.sees('.suggest-widget', /Backwards.*Reverse/);
}
