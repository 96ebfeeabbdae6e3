export { changedPart, connectChanged } from './changed-items.js';
export { planNearby } from './nearby.js';
