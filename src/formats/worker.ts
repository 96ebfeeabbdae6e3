/** The entry of the reader worker. */
import { serveReading } from './serve.js';

serveReading();
