// Bundles the extension with the server's jar, and packs both as target/tetra.vsix.
import fs from 'node:fs';
import { createVSIX } from '@vscode/vsce';
import { build } from 'esbuild';

fs.rmSync('dist', { recursive: true, force: true });
await build({
  entryPoints: ['src/extension.ts'],
  outfile: 'dist/extension.js',
  bundle: true,
  minify: true,
  platform: 'node',
  target: 'node20',
  external: ['vscode'],
});
fs.copyFileSync('../server/target/tetra.jar', 'dist/tetra.jar');
fs.copyFileSync('../config/jvm.options', 'dist/jvm.options');
fs.mkdirSync('target', { recursive: true });
await createVSIX({
  packagePath: 'target/tetra.vsix',
  dependencies: false,
  allowMissingRepository: true,
  skipLicense: true,
});
