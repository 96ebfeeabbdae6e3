// Stands in for d3-transition and d3-interpolate, which d3-zoom imports. The camera does its own easing, so no
// transition is ever started. If d3-zoom comes to import another name, the build fails.
export const interrupt = () => {};
export const interpolateZoom = null;
