import { spawn } from 'node:child_process';

const OPENERS: Partial<Record<NodeJS.Platform, string[]>> = {
  darwin: ['open'],
  win32: ['rundll32', 'url.dll,FileProtocolHandler'],
};

/** Opens an address in the program that BROWSER names, or else in the system's browser. `none` opens nothing. */
export function openBrowser(address: string): void {
  const { BROWSER } = process.env;
  if (BROWSER === 'none') return;
  const [command, ...args] = BROWSER ? [BROWSER] : (OPENERS[process.platform] ?? ['xdg-open']);
  spawn(command, [...args, address], { stdio: 'ignore', detached: true })
    .on('error', () => process.stderr.write('No browser could be started. Open the address yourself.\n'))
    .unref();
}
