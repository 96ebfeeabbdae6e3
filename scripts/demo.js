/**
 * With arguments, runs `graph-view open`. Without, serves the demo on loopback: on the port in PORT, else on 8000 or
 * any that is free.
 */
import { serve } from './serve.js';

if (process.argv.length > 2) {
  // npm runs a script in the package's folder, and the file is named from where the user is.
  process.chdir(process.env.INIT_CWD ?? '.');
  process.argv.splice(2, 0, 'open');
  await import('../dist/lib/cli.js');
} else {
  const site = {
    folders: { '/demo/': 'demo', '/dist/': 'dist' },
    pages: { '/': { status: 302, headers: { location: '/demo/' } } },
  };
  const { origin } = await serve({ ...site, port: Number(process.env.PORT ?? 8000) }).catch((error) => {
    if (error.code !== 'EADDRINUSE' || process.env.PORT) throw error;
    return serve(site);
  });
  console.log(`The demo is at ${origin}/demo/`);
}
