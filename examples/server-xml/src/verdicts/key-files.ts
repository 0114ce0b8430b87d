// Opens certificates, keys and keystores. What Node cannot open is `undefined`, and no mistake.
import { createHash, createPrivateKey, type KeyObject, X509Certificate } from 'node:crypto';
import { readFileSync, statSync } from 'node:fs';
import { createSecureContext, TLSSocket } from 'node:tls';

const LARGEST: number = 16 * 1024 * 1024;

export function bytesOf(path: string): Buffer | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() && stats.size <= LARGEST ? readFileSync(path) : undefined;
  } catch {
    return undefined;
  }
}

/** The parts of a PEM file whose label fits a pattern. */
function partsIn(bytes: Buffer, label: RegExp): string[] {
  const parts = [
    ...bytes.toString('latin1').matchAll(/-----BEGIN ([^-\n]*)-----(?:[^-]|-(?!-))*-----END [^-\n]*-----/g),
  ];
  return parts.filter(([, name = '']) => label.test(name)).map(([text]) => text);
}

export const isPem = (bytes: Buffer): boolean => bytes.includes('-----BEGIN ');
export const hasKey = (bytes: Buffer): boolean => bytes.includes('PRIVATE KEY-----');

/** In the order of the file. */
export function certificatesIn(bytes: Buffer): (X509Certificate | undefined)[] {
  return partsIn(bytes, /CERTIFICATE$/).map((text) => {
    try {
      return new X509Certificate(text);
    } catch {
      return undefined;
    }
  });
}

/** The last key of a PEM file, which is the one that Tomcat takes. */
export function keyIn(bytes: Buffer, passphrase: string): KeyObject | 'wrong password' | undefined {
  try {
    return createPrivateKey({ key: partsIn(bytes, /PRIVATE KEY$/).at(-1) ?? '', passphrase });
  } catch (thrown) {
    return /BAD_DECRYPT|INTERRUPTED/.test(Object(thrown).code) ? 'wrong password' : undefined;
  }
}

const isJavaStore = (bytes: Buffer): boolean => /^(?:feedfeed|cececece)/.test(bytes.toString('hex', 0, 4));

/** The identifier of an encrypted key in PKCS#12. */
const KEY_BAG: Buffer = Buffer.from('060b2a864886f70d010c0a0102', 'hex');

/** Both formats have a key's alias in the clear, after its length. Java numbers the keys that have none. */
export function lacksAlias(bytes: Buffer, alias: string): boolean {
  if (!/^[ -~]{1,60}$/.test(alias) || /^\d+$/.test(alias) || !(isJavaStore(bytes) || bytes.includes(KEY_BAG)))
    return false;
  const written = isJavaStore(bytes) ? alias : alias.replace(/./g, '\0$&');
  return !bytes
    .toString('latin1')
    .toLowerCase()
    .includes((String.fromCharCode(written.length) + written).toLowerCase());
}

/** The certificate of a keystore's key. Of Java's own formats, only the password can be checked. */
export function storeIn(bytes: Buffer, password: string): X509Certificate | 'wrong password' | 'no key' | undefined {
  if (isJavaStore(bytes)) {
    // Such a file ends in a digest of the password, of these words, and of all before.
    const hash = createHash('sha1').update(Buffer.from(password, 'utf16le').swap16()).update('Mighty Aphrodite');
    return hash.update(bytes.subarray(0, -20)).digest().equals(bytes.subarray(-20)) ? undefined : 'wrong password';
  }
  try {
    const socket = new TLSSocket(undefined as never, {
      secureContext: createSecureContext({ pfx: bytes, passphrase: password }),
    });
    const certificate = socket.getX509Certificate();
    socket.destroy();
    return certificate;
  } catch (thrown) {
    const { message } = Object(thrown);
    // Java and OpenSSL need not encode other characters alike.
    if (/mac verify failure/.test(message)) return /^[ -~]*$/.test(password) ? 'wrong password' : undefined;
    return /Unable to load private key/.test(message) ? 'no key' : undefined;
  }
}
