// Run alone, this scenario makes the screenshot in docs/images/vscode.png.
export const files = {
  'homework.pfg': `//> 5:fib
fib << funcdef n {
  way << ((n, 2):[<, >=]):?;
  (n, {((n, 1):-:fib, (n, 2):-:fib):+}):way:. >> return
}

//> (4, 8, 15):sum
sum << funcdef v {
  way << ((v:|, 0):[=, >]):?;
  rest << v:-1;
  (0, {(v:2, rest:sum):+}):way:. >> return
}

//> (4, 12):mean
mean[1] << funcdef p {
  (p:+, 2):/ >> return
}
mean[2] << funcdef p {
  ((2, p:*):*, p:+):/ >> return
}
`,
};

export async function run(vscode) {
  await vscode.open('homework.pfg');
  await vscode.sees('editor', /⇒ 5.*✗ no element 2.*⇒ \[8\.0, 6\.0\]/);
  await vscode.command('Tetra: Show Calls');
  await vscode.sees('sidebar', /5:fib/);
  await vscode.clickLens('Show where it fails');
  await vscode.sees('sidebar', /sum \(15\)/);
  await vscode.clickLens('call 1 of 15');
  await vscode.pick('3: fib 3');
  await vscode.sees('sidebar', /fib 3 ?⇒ 2.*sum \(15\)/);
  await vscode.sees('editor', /n = 3 · result 2/);
  await vscode.page.mouse.move(800, 740);
}
