import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

const CODE_PAGES = { 'windows-1251': /Windows 1251/, ibm866: /CP 866/, 'koi8-r': /KOI8-R/ };

function encode(text, codePage) {
  const table = new TextDecoder(codePage).decode(Uint8Array.from({ length: 256 }, (_, i) => i));
  return Buffer.from([...text].map((character) => table.indexOf(character)));
}

const main = (word, name, gap) =>
  `main << funcdef {\r\n  word << "${word}";\r\n  (word,${gap}${name}) >> return\r\n}\r\n`;
// The name comes after Russian letters, so a misread file would be changed in the wrong place.
const other = (name) => `/* Это слово */ ${name} << "мир";\r\n`;

// These are too short for VS Code to guess.
const SHORT = {
  'short.ref': ["$ENTRY Go { = <Prout 'да нет'> }\n", 'koi8-r', /'да нет'/],
  'short.smile': ['c << "Привет"\n', 'ibm866', /"Привет"/],
  'short.u': ['" Привет\n1\n', 'windows-1251', /" Привет/],
};

export const files = {
  'broken/tetra.json': '{"sources": ["*.pfg"]}',
  'broken/a.pfg': 'f << funcdef { tail >> return }',
};
files['broken/b.pfg'] = Buffer.concat([
  Buffer.from('// Почти весь этот файл записан в UTF-8, '),
  encode('но', 'windows-1251'),
  Buffer.from('\ntail << 1'),
]);
files['early.pfg'] = encode('c << "Привет"\n', 'koi8-r');
for (const [name, [text, codePage]] of Object.entries(SHORT)) files[name] = encode(text, codePage);
for (const codePage of Object.keys(CODE_PAGES)) {
  files[`${codePage}/tetra.json`] = '{"sources": ["*.pfg"]}';
  files[`${codePage}/main.pfg`] = encode(main('Привет', 'tail', ''), codePage);
  files[`${codePage}/other.pfg`] = encode(other('tail'), codePage);
}

async function work(vscode, codePage) {
  const [mainFile, otherFile] = [`${codePage}/main.pfg`, `${codePage}/other.pfg`];
  await vscode.open(mainFile);
  await vscode.sees('editor', /"Привет"/);
  await vscode.sees('status', CODE_PAGES[codePage]);
  await vscode.replace('Привет', 'Здравствуй');

  await vscode.command('Tetra: Run File');
  await vscode.sees('terminal', /\("Здравствуй", "мир"\).*exit status 0/);
  await vscode.select('(word');
  await vscode.press('F9');
  await vscode.press('F5');
  await vscode.seesLocals(/word = "Здравствуй"/);
  await vscode.finishDebugging('Shift+F5');
  await vscode.command('Remove All Breakpoints');
  assert.deepEqual(vscode.stored(mainFile), files[mainFile]);

  await vscode.open(mainFile);
  await vscode.command('Format Document');
  await vscode.sees('editor', /\(word, tail\)/);
  await vscode.rename('tail', 'ending');
  await vscode.sees('editor', /ending/);
  await vscode.command('File: Save All Files');
  await vscode.eventually(() => {
    assert.deepEqual(vscode.stored(mainFile), encode(main('Здравствуй', 'ending', ' '), codePage));
    assert.deepEqual(vscode.stored(otherFile), encode(other('ending'), codePage));
  });
}

export async function run(vscode) {
  for (const [name, [, , shown]] of Object.entries(SHORT)) {
    await vscode.open(name);
    await vscode.sees('editor', shown);
  }
  // Another program stores the open file in another encoding.
  fs.writeFileSync(path.join(vscode.folder, 'short.u'), '" Новый текст\n1\n');
  await vscode.sees('editor', /" Новый текст/);

  for (const codePage of Object.keys(CODE_PAGES)) await work(vscode, codePage);

  await vscode.replace('Здравствуй', '⇒');
  await vscode.hover('⇒', /koi8r, which has no character ⇒/);
  await vscode.command('File: Revert File');

  // VS Code saves the files of a rename, which would lose the two letters that are not UTF-8.
  await vscode.open('broken/a.pfg');
  await vscode.rename('tail', 'ending');
  await vscode.sees('notifications', /b\.pfg cannot be read/);
  assert.deepEqual(vscode.stored('broken/b.pfg'), files['broken/b.pfg']);

  // With neither the server nor VS Code's guess, an edit still leaves the other bytes as they are.
  await vscode.configure({
    'tetra.java.path': '/no/java',
    '[pifagor]': { 'files.autoGuessEncoding': false },
  });
  await vscode.sees('notifications', /no working Java/);
  await vscode.open('early.pfg');
  await vscode.sees('status', /Windows 1251/);
  await vscode.replace('<<', ' <<');
  await vscode.sees('.tab.dirty', /early/);
  await vscode.save();
  assert.deepEqual(vscode.stored('early.pfg'), encode('c  << "Привет"\n', 'koi8-r'));
  await vscode.configure({});
  await vscode.sees('editor', /"Привет"/);
}
