import 'graph-view/react';
import { useRef } from 'react';

export const Misuse = () => (
  <>
    <graph-view layout="radial" min-zoom="0.5" seed={2} controls="top-left" legend className="wide" />
    <graph-view selection={['a']} view={{ zoom: 2 }} nodeSize={(node) => node.weight} data="a -> b" />
    <graph-view layout="round" /* wrong */ />
    <graph-view link-labels="often" /* wrong */ />
    <graph-view min-zoom="near" /* wrong */ />
    <graph-view link-distance={() => 80} /* wrong */ />
    <graph-view nodeSize={() => true} /* wrong */ />
    <graph-view data={{ links: [{ source: 'a' }] }} /* wrong */ />
    <graph-view problems={[]} /* wrong */ />
    <graph-view dierected /* wrong */ />
    <graph-view ongraph-load={(event) => event.detail.zoom} /* wrong */ />
    <graph-view ongraph-click={(event) => event.detail.item.id} /* wrong */ />
    <graph-view ref={useRef<HTMLInputElement>(null)} /* wrong */ />
    <graph-template kind="edge" /* wrong */ />
    <graph-force type="magnet" /* wrong */ />
  </>
);
