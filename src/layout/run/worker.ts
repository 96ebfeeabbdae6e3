/** The entry of the layout worker. */
import { serveLayout } from './serve.js';

serveLayout();
