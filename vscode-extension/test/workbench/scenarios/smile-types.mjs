export const files = {
  'area.smile': `area << func side@int -> int {
  square << (side, side):*;
  square:return
}
area << func radius@float -> float {
  ((radius, radius):*, 3.14):*:return
}
//> 7:area
half << func n@int -> float { (n, 2):/:float:return }
`,
};

export async function run(vscode) {
  await vscode.open('area.smile');
  await vscode.sees('editor', /@int.*◂ square = 49.*7:area ?⇒ 49/);

  await vscode.clickLens('overload 2 of 2');
  await vscode.sees('sidebar', /area << func side@int -> int.*area << func radius@float -> float/);
  await vscode.seesNo('sidebar', /rank|used here/);
  await vscode.select('7:area');
  await vscode.sees('sidebar', /side@int -> int ?used here/);

  await vscode.replace('/:float', '/');
  await vscode.page.locator('.squiggly-error').first().waitFor();
  await vscode.hover('(n, 2)', /must give .?float.?, but this is .?int/);
  await vscode.sees('editor', /⇒ 49/);
}
