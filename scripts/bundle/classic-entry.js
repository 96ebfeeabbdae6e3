// The classic script is one function. A worker runs that function's own text, so no code is in the file twice.
import { serveReading } from '../../src/formats/serve.ts';
import { serveLayout } from '../../src/layout/run/serve.ts';

export * from '../../src/index.ts';

/* global role */
if (role === 'layout') serveLayout();
else if (role === 'reader') serveReading();
