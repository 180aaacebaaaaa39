// Bundles the extension with the server's jar, and packs both as target/tetra.vsix.
// Each runtime that the release module made gives another .vsix, for its own platform.
import fs from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

const RUNTIMES = '../release/target/runtimes';
const MAX_BYTES = 40_000_000;

fs.rmSync('dist', { recursive: true, force: true });
const { metafile } = await build({
  metafile: true,
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
await build({
  entryPoints: ['media/graph.js', 'media/graph.css'],
  outdir: 'dist/media',
  bundle: true,
  minify: true,
});
fs.copyFileSync('../server/target/tetra.jar', 'dist/tetra.jar');
fs.copyFileSync('../config/jvm.options', 'dist/jvm.options');
// These keep their places, so that the links between them work.
for (const part of ['docs', 'examples', 'README.md', 'README.ru.md', 'CONTRIBUTING.md'])
  fs.cpSync(`../${part}`, `dist/manual/${part}`, { recursive: true });
fs.writeFileSync(
  'dist/NOTICES.txt',
  [fs.readFileSync('../release/target/NOTICES.txt'), ...bundledPackages().map(notice)].join('\n'),
);
fs.mkdirSync('target', { recursive: true });
for (const old of fs.readdirSync('target').filter((name) => name.endsWith('.vsix'))) {
  fs.rmSync(`target/${old}`);
}
await pack('target/tetra.vsix');
for (const platform of fs.readdirSync(RUNTIMES)) {
  fs.cpSync(`${RUNTIMES}/${platform}`, 'dist/runtime', { recursive: true });
  await pack(`target/tetra-${platform}.vsix`, platform);
  fs.rmSync('dist/runtime', { recursive: true });
}

async function pack(packagePath, target) {
  await createVSIX({
    packagePath,
    target,
    dependencies: false,
    allowMissingRepository: true,
    skipLicense: true,
  });
  const { size } = fs.statSync(packagePath);
  if (size >= MAX_BYTES) {
    throw new Error(`${packagePath} has ${size} bytes, and must stay under ${MAX_BYTES}.`);
  }
}

function bundledPackages() {
  const folders = Object.keys(metafile.inputs).map(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0],
  );
  return [...new Set(folders.filter(Boolean))].sort();
}

function notice(folder) {
  const { name, version } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
  const licence = fs.readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
  if (!licence) throw new Error(`${name} is bundled, but has no licence file.`);
  return `==== ${name} ${version}, in extension.js ====\n\n${fs.readFileSync(`${folder}/${licence}`, 'utf8')}`;
}
