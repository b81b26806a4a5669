// Builds the Code.js of an earlier release from the project's history, so that it can be timed beside the present one.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { ROOT, fromRoot } from '../paths';

/** A copy of the project that was downloaded as an archive has no history. */
export function isCommitAvailable(commit: string): boolean {
  return spawnSync('git', ['cat-file', '-e', commit], { cwd: ROOT }).status === 0;
}

/** Builds that commit in a temporary folder, calls `useScript` with the path of its Code.js, and deletes the folder. */
export function withScriptOfCommit(commit: string, useScript: (file: string) => void): void {
  const folder = mkdtempSync(path.join(tmpdir(), 'release-'));
  try {
    execFileSync('git', ['archive', '--output', path.join(folder, 'source.tar'), commit], { cwd: ROOT });
    execFileSync('tar', ['-xf', 'source.tar'], { cwd: folder });
    symlinkSync(fromRoot('node_modules'), path.join(folder, 'node_modules'), 'junction');
    execFileSync(process.execPath, ['--import', 'tsx', 'tools/build/main.ts'], { cwd: folder, stdio: 'ignore' });
    useScript(path.join(folder, 'dist/Code.js'));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
