import {
  along,
  centreOf,
  distance,
  expect,
  itWithSharedData,
  linkOf,
  messages,
  nodeOf,
  pairOf,
  record,
  show,
  update,
} from '../support/element.js';
import { click } from '../support/input.js';

const LETO = '/shared/leto';
const file = (attributes, path) => `<graph-template ${attributes} src="${LETO}/${path}"></graph-template>`;
const BASES = `icon-base="${LETO}/terrator/icons"`;

describe('real Leto models', () => {
  for (const [plugin, model, width, height] of [
    ['terrator', 'DefaultModel', 96, 80],
    ['terrator', 'DefaultContainer', 186, 160],
    ['githubator', 'step', 96, 80],
    ['githubator', 'trigger', 96, 80],
    ['githubator', 'job', 140, 200],
  ]) {
    itWithSharedData(`draws ${model} unchanged`, async () => {
      const node = { definition: { model, type: 'its-type', icon: 'variable' }, errors: ['wrong'] };
      const graph = await show(
        pairOf({}, node, node),
        `editable template-base="${LETO}/${plugin}/models" ${BASES}`,
      );
      await update(graph, { view: { x: 0, y: 0, zoom: 1 }, selection: ['b'] });
      const group = nodeOf(graph, 'a');
      expect(messages(graph)).to.equal('');
      expect(group.querySelector('.background').getBBox()).to.include({ width, height });
      expect(group.textContent).to.include(model === 'trigger' ? 'Trigger' : 'its-type');
      expect(getComputedStyle(group.querySelector('.model')).filter).to.include('drop-shadow');
      expect(getComputedStyle(nodeOf(graph, 'b').querySelector('.model')).outlineColor).to.equal(
        'rgb(0, 191, 255)',
      );
      expect(group.querySelector('.error-button path')).not.to.equal(null);
      expect(group.querySelector('.components-background')?.getBBox().width ?? width - 12).to.equal(
        width - 12,
      );
      const start = along(linkOf(graph, 'l').firstChild, 0);
      expect(distance(start, centreOf(group.querySelector('[name=right]')))).to.be.below(0.1);
      const log = record(graph, 'graph-action');
      await click(centreOf(group.querySelector('.menu-button rect')));
      expect(log).to.have.length(1);
      await update(graph, { editable: false });
      expect(nodeOf(graph, 'a').querySelector('.menu-button')).to.equal(null);
    });
  }

  itWithSharedData('draws its link, markers, style sheet and icons', async () => {
    const children = [
      file('kind="link"', 'terrator/links/defaultLink.svg'),
      file('kind="defs"', 'terrator/markers/startLinkMarker.svg'),
      file('kind="defs"', 'terrator/markers/endLinkMarker.svg'),
      file('kind="style"', 'terrator/style.css'),
      file('kind="icon" name="svc"', 'kubernator/icons/svc.svg'),
      file('icon="svc"', 'terrator/models/DefaultModel.svg'),
    ];
    const graph = await show(pairOf({}, { drawOption: { hide: true } }), BASES, children.join(''));
    expect(messages(graph)).to.equal('');
    const path = linkOf(graph, 'l').querySelector('[marker-end]');
    // The model's left anchor is 1 px inside its edge.
    expect(path.getAttribute('d')).to.equal('M-102,0L103,0');
    expect(
      graph.shadowRoot.querySelector(/#\w+/.exec(path.getAttribute('marker-end'))[0]).localName,
    ).to.equal('marker');
    expect(getComputedStyle(nodeOf(graph, 'a').querySelector('.model'))).to.include({
      opacity: '0.4',
      cursor: 'not-allowed',
    });
    const fills = [...nodeOf(graph, 'b').querySelectorAll('path')].map((part) => getComputedStyle(part).fill);
    expect(fills).to.include('rgb(50, 108, 229)');
  });
});
