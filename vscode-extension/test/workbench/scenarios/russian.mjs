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

    await vscode.command('Tetra: Новый файл на Рефале');
    await vscode.sees('editor', /Следующая строка.*⇒ 120/);
    await vscode.discard();
    await vscode.command('Tetra: Начало работы: Пифагор, Smile, U и Рефал');
    await vscode.sees('.getting-started-step', /Напишите программу/);
    await vscode.screenshot('russian-walkthrough');
    await vscode.command('Tetra: Открыть учебник по Рефалу');
    await vscode.webview.getByRole('heading', { name: /Рефал за десять минут/ }).waitFor();
  } finally {
    await vscode.page.evaluate('sessionStorage.clear()');
    await vscode.reload();
  }
}
