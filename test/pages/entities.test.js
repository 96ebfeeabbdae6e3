import assert from 'node:assert/strict';
import { test } from 'node:test';
import { decodeHTMLStrict } from 'entities/decode';
import { open, site } from '../support/site.js';

const LABEL =
  '&rarr; &boxVR; &NotEqualTilde; &#150; &#x1F600; &#xD800; &amp;lt; &copyright; &nosuch; &copy &quot;';
const headers = {
  'content-security-policy':
    "require-trusted-types-for 'script'; trusted-types lit-html dompurify graph-view",
};
const SCRIPTS = {
  module: '<script type="module" src="/dist/graph-view.js"></script>',
  classic: '<script src="/dist/graph-view.iife.js"></script>',
};

for (const [name, script] of Object.entries(SCRIPTS)) {
  test(`the ${name} script decodes named characters as HTML does, also in a file that goes to a worker`, async (t) => {
    for (const padding of [0, 400_000]) {
      site.pages['/a.dot'] = { body: `digraph { a [label="${LABEL}"] /* ${'x'.repeat(padding)} */ }` };
      const { page, complaints, workers } = await open(t, `${script}<graph-view src="/a.dot"></graph-view>`, {
        headers,
      });
      const label = await page.$eval('graph-view', (graph) => graph.toJSON().nodes[0].label);
      assert.deepEqual([label, complaints, workers.length], [decodeHTMLStrict(LABEL), [], padding && 1]);
    }
  });
}
