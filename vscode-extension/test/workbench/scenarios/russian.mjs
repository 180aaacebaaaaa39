export const files = { 'typo.pfg': 'main << funcdef { numbr >> return }\n' };

export async function run(vscode) {
  // With no language pack VS Code itself stays English, but it tells extensions this language.
  await vscode.page.addInitScript(`
    if (sessionStorage.russian)
      Object.defineProperty(globalThis, '_VSCODE_NLS_LANGUAGE', { get: () => 'ru', set() {} });`);
  await vscode.page.evaluate('sessionStorage.russian = true');
  try {
    await vscode.reload();
    await vscode.open('typo.pfg');
    await vscode.hover('numbr', /numbr.*не определено/);
    await vscode.command('Tetra: Запустить файл');
    await vscode.sees('terminal', /^ошибка.*Программа завершилась с кодом 1/);
    await vscode.screenshot('russian-run');
  } finally {
    await vscode.page.evaluate('sessionStorage.clear()');
    await vscode.reload();
  }
}
