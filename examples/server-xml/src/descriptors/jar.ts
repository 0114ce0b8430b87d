// Reads one entry of a jar, through the central directory at its end.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';

/** Gives bytes of the jar. Throws if it does not have them all. */
type Read = (at: number, length: number) => Buffer;

const DAMAGED: string = 'the archive is damaged';
const LARGEST: number = 16 * 1024 * 1024;
/** In place of a number that is in a zip64 record. */
const ELSEWHERE: number = 0xffffffff;

/** The directory, and what to add to its offsets, which need not count a launch script before the archive. */
function directoryOf(read: Read, size: number): { directory: Buffer; shift: number } {
  // The last record has 22 bytes and a comment.
  const from = Math.max(0, size - 22 - 0xffff);
  const tail = read(from, size - from);
  for (let at = tail.length - 22; at >= 0; at--) {
    if (tail.readUInt32LE(at) !== 0x06054b50) continue;
    let [end, length, offset] = [from + at, tail.readUInt32LE(at + 12), tail.readUInt32LE(at + 16)];
    const zip64 = end >= 76 ? read(end - 76, 76) : undefined;
    if (zip64?.readUInt32LE(0) === 0x06064b50 && zip64.readUInt32LE(56) === 0x07064b50)
      [end, length, offset] = [end - 76, Number(zip64.readBigUInt64LE(40)), Number(zip64.readBigUInt64LE(48))];
    const start = end - length;
    const isLast = at + 22 + tail.readUInt16LE(at + 20) === tail.length;
    if (start >= offset && (length === 0 ? isLast : read(start, 4).readUInt32LE(0) === 0x02014b50))
      return { directory: read(start, length), shift: start - offset };
  }
  throw new Error('it is no zip archive, or its end is cut off');
}

/** The content for a record of the directory. */
function contentOf(record: Buffer, read: Read, shift: number): Buffer {
  let extra = record.subarray(46 + record.readUInt16LE(28));
  while (extra.length >= 4 && extra.readUInt16LE(0) !== 1) extra = extra.subarray(4 + extra.readUInt16LE(2));
  let taken = 0;
  const numberAt = (at: number): number =>
    record.readUInt32LE(at) === ELSEWHERE ? Number(extra.readBigUInt64LE(4 + 8 * taken++)) : record.readUInt32LE(at);
  const [size, packedSize, start] = [numberAt(24), numberAt(20), numberAt(42) + shift];
  if (Math.max(size, packedSize) > LARGEST) throw new Error('its descriptor is too large');
  const header = read(start, 30);
  if (header.readUInt32LE(0) !== 0x04034b50) throw new Error(DAMAGED);
  const packed = read(start + 30 + header.readUInt16LE(26) + header.readUInt16LE(28), packedSize);
  return record.readUInt16LE(10) === 0 ? packed : inflateRawSync(packed, { maxOutputLength: LARGEST });
}

/** The content of an entry, if the jar has it. What it throws has a system's `code`, or says in words what is wrong. */
export function entryOf(jar: string, name: string): Uint8Array | undefined {
  const descriptor = openSync(jar, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const read: Read = (at, length) => {
      if (at + length > size) throw new Error(DAMAGED);
      const bytes = Buffer.alloc(length);
      readSync(descriptor, bytes, 0, length, at);
      return bytes;
    };
    const { directory, shift } = directoryOf(read, size);
    for (let at = 0; at < directory.length; ) {
      if (directory.readUInt32LE(at) !== 0x02014b50) throw new Error(DAMAGED);
      const nameEnd = at + 46 + directory.readUInt16LE(at + 28);
      const extraEnd = nameEnd + directory.readUInt16LE(at + 30);
      if (directory.toString('latin1', at + 46, nameEnd) === name)
        return contentOf(directory.subarray(at, extraEnd), read, shift);
      at = extraEnd + directory.readUInt16LE(at + 32);
    }
    return undefined;
  } catch (thrown) {
    // A record that ends early, or data that cannot be inflated.
    throw /^(?:ERR|Z)_/.test(Object(thrown).code) ? new Error(DAMAGED) : thrown;
  } finally {
    closeSync(descriptor);
  }
}
