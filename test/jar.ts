// Makes a jar for a test. Its checksums are left at 0.
import { deflateRawSync } from 'node:zlib';

/** Little-endian numbers, each after its width in bytes. */
const numbers = (...pairs) =>
  Buffer.concat(
    pairs.map(([width, value]) => {
      const bytes = Buffer.alloc(Math.max(width, 8));
      bytes.writeBigUInt64LE(BigInt(value));
      return bytes.subarray(0, width);
    }),
  );

export function jarWith(files, { zip64 = false, stored = false } = {}) {
  const narrow = (value) => [4, zip64 ? 0xffffffff : value];
  let [body, directory] = [Buffer.alloc(0), Buffer.alloc(0)];
  for (const [path, text] of Object.entries(files)) {
    const [name, plain] = [Buffer.from(path), Buffer.from(text)];
    const data = stored ? plain : deflateRawSync(plain);
    const extra = zip64 ? numbers([2, 1], [2, 24], [8, plain.length], [8, data.length], [8, body.length]) : numbers();
    const sizes = [narrow(data.length), narrow(plain.length), [2, name.length], [2, extra.length]];
    const shared = [[4, 45], [2, stored ? 0 : 8], [8, 0], ...sizes];
    const record = numbers([6, 0x02014b50], ...shared, [10, 0], narrow(body.length));
    directory = Buffer.concat([directory, record, name, extra]);
    body = Buffer.concat([body, numbers([4, 0x04034b50], ...shared), name, extra, data]);
  }
  const count = Object.keys(files).length;
  const wide = [
    [4, 0x06064b50],
    [8, 44],
    [12, 0],
    [8, count],
    [8, count],
    [8, directory.length],
    [8, body.length],
  ];
  const locator = [
    [8, 0x07064b50],
    [8, body.length + directory.length],
    [4, 1],
  ];
  const end = [[8, 0x06054b50], [2, count], [2, count], narrow(directory.length), narrow(body.length), [2, 0]];
  return Buffer.concat([body, directory, numbers(...(zip64 ? [...wide, ...locator] : []), ...end)]);
}
