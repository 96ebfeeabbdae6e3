/** Registers the elements ahead of an app, as code splitting may. */
import 'graph-view';
