export const files = {
  'fib.pfg': `//> 6:fib
//> (1, 150):..:[]:down
fib << funcdef n {
  way << ((n, 2):[<, >=]):?;
  (n, {((n, 1):-:fib, (n, 2):-:fib):+}):way:. >> return
}

down << funcdef k {
  (0, {((k, 1):-:down, 1):+}):[((k, 0):[=, >]):?]:. >> return
}
`,
};

const SELECTED = '.part.sidebar .monaco-list-row.selected';

async function choose(vscode, search, label) {
  await vscode.page.locator('.quick-input-box input').fill(search);
  await vscode.pick(label);
}

export async function run(vscode) {
  await vscode.open('fib.pfg');
  await vscode.sees('editor', /6:fib ?⇒ 8/);
  await vscode.command('Tetra: Show Calls');
  await vscode.sees('sidebar', /6:fib ?line 1 fib 6 ?⇒ 8 \(1, 150\)/);

  // The tree selects a call, and follows a lens.
  await vscode.clickRow('fib 6');
  await vscode.press('ArrowRight');
  await vscode.clickRow('fib 4');
  await vscode.sees('lenses', /call 17 of 25 · fib 4/);
  await vscode.clickLens('next');
  await vscode.sees(SELECTED, /fib 3 ?⇒ 2/);

  // Evaluate Selection sees the names of that call.
  await vscode.select('(n, 2):-');
  await vscode.press('Shift+Enter');
  await vscode.sees('editor', /return ⇒ 1 /);

  // The list finds a call by its result.
  await vscode.clickLens('call 18 of 25');
  await vscode.sees('list', /18: fib 3 ?⇒ 2/);
  await vscode.screenshot('calls-list');
  await choose(vscode, '⇒ 5', '2: fib 5');
  await vscode.sees('editor', /n = 5 · result 5/);

  await vscode.replace(':fib):+', ':fib):*');
  await vscode.sees(SELECTED, /fib 5 ?⇒ 0/);

  // A call beyond the first page, and far below the top.
  await vscode.select('(k, 1)');
  await vscode.command('Tetra: Choose a Call…');
  await vscode.sees('list', /1: down 1/);
  await choose(vscode, '11400', '11400: down 75');
  await vscode.sees(SELECTED, /down 75 ?⇒ 75/);
  await vscode.sees('sidebar', /Show more ?50 left … down 82/);
  await vscode.screenshot('calls-deep');
  await vscode.clickRow('Show more');
  await vscode.seesNo('sidebar', /Show more/);
}
