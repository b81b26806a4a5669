// Installs the development tools if they are missing, so that each npm script works in a fresh clone.
// It is plain JavaScript, because it runs before anything is installed.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../', import.meta.url);
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'));
const lockedPackages = readJson('package-lock.json').packages;

/** Tells whether the package is installed, in the version that package-lock.json names. */
function isInstalled(name) {
  const manifest = `node_modules/${name}/package.json`;
  if (!existsSync(new URL(manifest, root))) return false;
  return readJson(manifest).version === lockedPackages[`node_modules/${name}`]?.version;
}

const toolNames = Object.keys(readJson('package.json').devDependencies);
if (!toolNames.every(isInstalled)) {
  console.error('Installing the development tools. This is needed only once, and may take a few minutes.');
  const { status } = spawnSync('npm ci --include=dev --ignore-scripts --no-dry-run --no-audit --no-fund', {
    cwd: fileURLToPath(root),
    shell: true,
    // All output goes to standard error, because a caller such as `npm pack --json` prints data to standard output.
    stdio: ['ignore', process.stderr, process.stderr],
  });
  process.exit(status ?? 1);
}
