/** The files of a ZIP archive. fflate's own reader checks neither checksums nor sizes, so it only inflates. */
import { Inflate } from 'fflate';
import { checkLimit } from '../../support/limits.js';
import { quote } from '../../support/problems.js';
import type { Steps } from '../../support/slices.js';
import { Expansion } from '../shared/expansion.js';

interface Entry {
  isDeflated: boolean;
  checksum: number;
  size: number;
  packedSize: number;
  offset: number;
}

const SIGNATURES = { entry: 0x02014b50, end: 0x06054b50, locator64: 0x07064b50 };
/** Stands in for a size or an offset that is in the ZIP64 field. */
const IN_ZIP64 = 0xffffffff;
/** Deflate expands at most about 1,000 times, so that one piece of this size cannot take much memory. */
const PIECE = 16_384;

const CRC_TABLE = Int32Array.from({ length: 256 }, (_, byte) => {
  let value = byte;
  for (let bit = 0; bit < 8; bit++) value = (value >>> 1) ^ (value & 1 ? 0xedb88320 : 0);
  return value;
});

function crc32(bytes: Uint8Array, before: number): number {
  let value = ~before;
  for (let index = 0; index < bytes.length; index++)
    value = CRC_TABLE[(value ^ bytes[index]) & 255] ^ (value >>> 8);
  return ~value >>> 0;
}

/** The names of a package's parts are the same in any letter case, and with or without percent escapes. */
function keyOf(name: string): string {
  const key = name.replaceAll('\\', '/').replace(/^\//, '');
  try {
    return decodeURIComponent(key).toLowerCase();
  } catch {
    return key.toLowerCase();
  }
}

export class Zip {
  private readonly entries = new Map<string, Entry>();
  private readonly view: DataView;
  private readonly expansion: Expansion;
  private unpacked = 0;

  constructor(private readonly bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.expansion = new Expansion(bytes.length);
    for (let at = this.directoryStart(); this.read32(at) === SIGNATURES.entry;) at = this.addEntry(at);
  }

  has(name: string): boolean {
    return this.entries.has(keyOf(name));
  }

  *unpack(name: string): Steps<Uint8Array> {
    const entry = this.entries.get(keyOf(name));
    if (!entry) throw new Error(`${quote(name)} is missing`);
    const { size, offset } = entry;
    checkLimit('bytes', (this.unpacked += size));
    this.expansion.charge(size, 'compressed parts');
    const start = offset + 30 + this.read16(offset + 26) + this.read16(offset + 28);
    const packed = this.bytes.subarray(start, start + entry.packedSize);
    const content = new Uint8Array(size);
    let [filled, checksum] = [0, 0];
    const add = (piece: Uint8Array): void => {
      if (filled + piece.length > size) throw new Error(`${quote(name)} is longer than its stated size`);
      content.set(piece, filled);
      filled += piece.length;
      checksum = crc32(piece, checksum);
    };
    const inflate = new Inflate(add);
    for (let at = 0; at < packed.length; at += PIECE) {
      const piece = packed.subarray(at, at + PIECE);
      if (entry.isDeflated) inflate.push(piece, at + PIECE >= packed.length);
      else add(piece);
      yield;
    }
    if (checksum !== entry.checksum) throw new Error(`the checksum of ${quote(name)} is wrong`);
    return content.subarray(0, filled);
  }

  private read16(at: number): number {
    return this.view.getUint16(at, true);
  }

  /** Also reads a ZIP64 number, whose upper half is 0 in a file within the limit. */
  private read32(at: number): number {
    return this.view.getUint32(at, true);
  }

  private directoryStart(): number {
    // A comment of up to 65,535 bytes may follow the last record.
    const last = this.bytes.length - 22;
    for (let at = last; at >= Math.max(0, last - 0xffff); at--) {
      if (this.read32(at) !== SIGNATURES.end) continue;
      const isZip64 = at >= 20 && this.read32(at - 20) === SIGNATURES.locator64;
      return this.read32(isZip64 ? this.read32(at - 12) + 48 : at + 16);
    }
    throw new Error('its end is missing');
  }

  /** Gives the offset of the next entry. */
  private addEntry(at: number): number {
    const nameEnd = at + 46 + this.read16(at + 28);
    const extraEnd = nameEnd + this.read16(at + 30);
    let zip64 = nameEnd;
    while (zip64 < extraEnd && this.read16(zip64) !== 1) zip64 += 4 + this.read16(zip64 + 2);
    const [size, packedSize, offset] = [24, 20, 42].map((field) =>
      this.read32(at + field) === IN_ZIP64 ? this.read32((zip64 += 8) - 4) : this.read32(at + field),
    );
    const name = new TextDecoder().decode(this.bytes.subarray(at + 46, nameEnd));
    const [isDeflated, checksum] = [this.read16(at + 10) !== 0, this.read32(at + 16)];
    this.entries.set(keyOf(name), { isDeflated, checksum, size, packedSize, offset });
    return extraEnd + this.read16(at + 32);
  }
}
