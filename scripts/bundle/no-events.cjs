// Stands in for Node's `events`, which nunjucks' parser imports and never uses.
module.exports = function EventEmitter() {};
