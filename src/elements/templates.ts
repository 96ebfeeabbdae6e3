/** All that only a page with templates loads. */
export { Templates } from '../render/templated/index.js';
export { specOf } from './read-template/index.js';
