/** The text of bytes that are plainly UTF-8. A zero byte is the sign of UTF-16, or of no text at all. */
export function plainUtf8(bytes: Uint8Array): string | undefined {
  if (bytes.subarray(0, 4096).includes(0)) return undefined;
  try {
    return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
