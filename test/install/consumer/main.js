import 'graph-view';
