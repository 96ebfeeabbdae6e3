/** Makes the picture into a file, with the code for that loaded on first use. */
import { Part } from '../support/part.js';
import { numberArgument, POSITIVE } from '../support/value-checks.js';
import type { ViewerParts } from './parts.js';

export interface ExportOptions {
  /** Whether a legend stands beside the graph. By default, if the element shows one. */
  legend?: boolean;
  /** For a PNG: pixels for each of the picture's own. The default is 2. */
  scale?: number;
}

const EXPORTING = new Part('exporting', () => import('./exporting.js'));

async function exportAs(
  viewer: ViewerParts | undefined,
  legend?: boolean,
  scale?: number,
): Promise<string | Blob> {
  return (await EXPORTING.require()).exportPicture(viewer, legend, scale);
}

export function exportSvg(viewer: ViewerParts | undefined, { legend }: ExportOptions): Promise<string> {
  return exportAs(viewer, legend) as Promise<string>;
}

export async function exportPng(
  viewer: ViewerParts | undefined,
  { legend, scale }: ExportOptions,
): Promise<Blob> {
  return exportAs(viewer, legend, numberArgument(scale ?? 2, 'scale', POSITIVE)) as Promise<Blob>;
}
