/** The part that reads the exchange formats of network tools. */
export { read as gml } from './gml/read.js';
export { read as gexf } from './xml/gexf.js';
export { read as graphml } from './xml/graphml.js';
