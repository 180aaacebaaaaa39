// "Привет" in Windows-1251.
const greeting = Buffer.from([0xcf, 0xf0, 0xe8, 0xe2, 0xe5, 0xf2]);

export const files = {
  'old.pfg': Buffer.concat([Buffer.from('greeting << "'), greeting, Buffer.from('"\n')]),
};

export async function run(vscode) {
  await vscode.open('old.pfg');
  await vscode.hover('\ufffd', /Windows-1251.*reopen/i);
}
