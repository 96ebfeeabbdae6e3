// The classic script is one function. A worker runs that function's own text, so no code is in the file twice.
/* global role */
if (role === 'layout') require('../../src/layout/run/worker.ts');
else if (role === 'reader') require('../../src/formats/worker.ts');
else module.exports = require('../../src/index.ts');
