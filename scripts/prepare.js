// Builds the package after an install in a clone, and so wherever it is installed from git.
import { execSync } from 'node:child_process';
import { existsSync, rmSync } from 'node:fs';

const npm = (words) => execSync(`npm ${words}`, { stdio: 'inherit' });

// Bun runs this without installing the tools, and in the place where the package then stays.
const hadPackages = existsSync('node_modules');
const hasTools = existsSync('node_modules/typescript');
try {
  if (!hasTools)
    npm('ci --include=dev --global=false --ignore-scripts --no-audit --no-fund --loglevel=error');
  npm('run --silent build');
} finally {
  if (!hadPackages) rmSync('node_modules', { recursive: true, force: true });
}
