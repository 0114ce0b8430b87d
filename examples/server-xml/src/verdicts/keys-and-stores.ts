// What is wrong within the certificates, keys and stores of a base. No finding quotes a key or a password.
import { KeyObject, X509Certificate } from 'node:crypto';
import { resolve } from 'node:path';
import { Certificate, SSLHostConfig } from '../model/connector.js';
import type { Check, Finding } from './finding.js';
import { withoutCipher } from './handshakes.js';
import { bytesOf, certificatesIn, hasKey, isPem, keyIn, lacksAlias, storeIn } from './key-files.js';
import { type Given, type Settings, settingsOf } from './tls-settings.js';

const DAY: number = 24 * 60 * 60 * 1000;
const USUAL_PASSWORD: string = 'changeit';

/** A file that an attribute names, and that is there. */
type Opened = Given & { readonly bytes: Buffer };

const at = ({ attribute }: Given, message: string, help: string, isWarning: boolean = false): Finding => ({
  attribute,
  code: 'invalid-value',
  message,
  help,
  isWarning,
});

class Material {
  readonly #given: Settings;
  readonly #base: string;
  /** The settings of the host name that a certificate is for. */
  readonly #host: Settings | undefined;

  constructor(given: Settings, base: string, host?: Settings) {
    this.#given = given;
    this.#base = base;
    this.#host = host;
  }

  pem(): Finding[] {
    const [file, chain] = [this.#open('certificateFile'), this.#open('certificateChainFile')];
    const keyFile = this.#given('certificateKeyFile') ? this.#open('certificateKeyFile') : file;
    if (!file || !keyFile) return [];
    // Tomcat Native also reads other forms.
    const binary = [file, keyFile].find(({ bytes }) => !isPem(bytes));
    if (binary && /^(?:30|fe|ce)/.test(binary.bytes.toString('hex', 0, 1)))
      return [
        at(
          binary,
          'it is no PEM file, and Java reads no other here',
          'convert it to PEM; a keystore goes in certificateKeystoreFile',
          binary.bytes[0] === 0x30,
        ),
      ];
    const certificates = certificatesIn(file.bytes);
    if (certificates.length === 0) {
      const isSwapped = hasKey(file.bytes) && certificatesIn(keyFile.bytes).length > 0;
      return [
        at(
          file,
          'its file has no certificate',
          isSwapped
            ? `swap it with ${keyFile.attribute}`
            : 'name the file that starts with -----BEGIN CERTIFICATE-----',
        ),
      ];
    }
    if (!hasKey(keyFile.bytes))
      return [
        at(
          keyFile,
          'its file has no private key',
          keyFile === file ? 'add certificateKeyFile="…"' : "name the file of the certificate's key",
        ),
      ];
    const password = this.#password('certificateKeyPassword', 'certificateKeystorePassword');
    const key = password === undefined ? undefined : keyIn(keyFile.bytes, password);
    if (key === 'wrong password')
      return [at(keyFile, 'its key is encrypted, and the password is missing or wrong', 'set certificateKeyPassword')];
    const [own] = certificates;
    if (key instanceof KeyObject && own && !own.checkPrivateKey(key)) {
      const isLater = certificates.some((each) => each?.checkPrivateKey(key));
      return [
        at(
          keyFile,
          `its key is not that of the ${certificates.length > 1 ? 'first ' : ''}certificate`,
          isLater
            ? "put the server's own certificate first in its file"
            : 'name the key that the certificate was made for',
        ),
      ];
    }
    const links = chain ? certificatesIn(chain.bytes) : [];
    return [...this.#certificate(file, own), ...(chain ? links.flatMap((each) => expiryOf(chain, each)) : [])];
  }

  keystore(): Finding[] {
    const file = this.#store('certificateKeystore');
    const password = this.#password('certificateKeystorePassword');
    if (file && isPem(file.bytes))
      return [
        at(file, 'it is a PEM file, and no keystore', 'name it in certificateFile, and its key in certificateKeyFile'),
      ];
    const alias = this.#given('certificateKeyAlias');
    if (file && alias && !alias.text.includes('${') && lacksAlias(file.bytes, alias.text))
      return [at(alias, 'the keystore has no key of that name', 'remove it, or take a name that keytool -list shows')];
    const found = file && password !== undefined ? storeIn(file.bytes, password) : undefined;
    if (!file || !found) return [];
    if (found instanceof X509Certificate) return this.#certificate(file, found);
    return found === 'no key'
      ? [at(file, 'its keystore has no private key', 'import the key together with its certificate')]
      : [
          at(
            file,
            'the password of its keystore is missing or wrong',
            `set ${this.#given('certificateKeystorePassword')?.attribute ?? 'certificateKeystorePassword'}`,
          ),
        ];
  }

  truststore(): Finding[] {
    const file = this.#store('truststore');
    const password = this.#given('truststorePassword') && this.#password('truststorePassword');
    if (file && isPem(file.bytes))
      return [at(file, 'it is a PEM file, and no keystore', 'import it into one with keytool -importcert')];
    const isWrong = file && password !== undefined && storeIn(file.bytes, password) === 'wrong password';
    // Tomcat then opens it without one.
    return isWrong ? [at(file, 'the password of its store is wrong', 'correct truststorePassword', true)] : [];
  }

  #certificate(file: Given, certificate: X509Certificate | undefined): Finding[] {
    const type = certificate?.publicKey.asymmetricKeyType;
    const [host, said] = [this.#host, this.#given('type')];
    const none = host && (type === 'rsa' || type === 'ec') && !withoutCipher(host) && withoutCipher(host, type);
    const isOtherType =
      /^(?:rsa|ec)$/.test(type ?? '') &&
      said &&
      /^(?:RSA|EC|DSA)$/.test(said.text) &&
      said.text !== type?.toUpperCase();
    return [
      ...expiryOf(file, certificate),
      ...(none
        ? [
            at(
              file,
              `no cipher for TLS 1.2 is for an ${type.toUpperCase()} key, which this one is`,
              'add such a cipher to "ciphers"',
              none.isWarning,
            ),
          ]
        : []),
      ...(isOtherType
        ? [at(said, `the certificate's key is an ${type?.toUpperCase()} key`, `write ${type?.toUpperCase()}`, true)]
        : []),
    ];
  }

  #open(name: string): Opened | undefined {
    const given = this.#given(name);
    const bytes = given && bytesOf(resolve(this.#base, given.text));
    return bytes && { ...given, bytes };
  }

  /** Another provider may have formats of its own. */
  #store(prefix: string): Opened | undefined {
    const isUsual =
      /^(?:JKS|JCEKS|PKCS12)$/i.test(this.#given(`${prefix}Type`)?.text ?? 'JKS') && !this.#given(`${prefix}Provider`);
    return isUsual ? this.#open(`${prefix}File`) : undefined;
  }

  /** The first that is given, where a file wins over an attribute. There is none if it cannot be known here. */
  #password(...names: string[]): string | undefined {
    const file = names.find((name) => this.#given(`${name}File`));
    if (file)
      return this.#open(`${file}File`)
        ?.bytes.toString()
        .split(/\r\n?|\n/)[0];
    const text = names.map(this.#given).find(Boolean)?.text ?? USUAL_PASSWORD;
    return text.includes('${') ? undefined : text;
  }
}

function expiryOf(file: Given, certificate: X509Certificate | undefined): Finding[] {
  const end = new Date(certificate?.validTo ?? Number.NaN);
  const left = end.getTime() - Date.now();
  if (!(left < 14 * DAY)) return [];
  return [
    at(
      file,
      `its certificate ${left < 0 ? 'expired' : 'expires'} on ${end.toISOString().slice(0, 10)}`,
      'renew it',
      true,
    ),
  ];
}

export const keysAndStores: Check = (visit, { base, release, isWholeBase }) => {
  if (!isWholeBase) return [];
  const [own, trusted] = [Certificate, SSLHostConfig].map((kind) => settingsOf(visit, kind, release));
  const { parent } = visit;
  // Each of several certificates needs only some of the ciphers.
  const isOnly = parent?.component instanceof SSLHostConfig && parent.component.certificates.length === 1;
  const material = own && new Material(own, base, isOnly ? settingsOf(parent, SSLHostConfig, release) : trusted);
  return [
    ...(material?.pem() ?? []),
    ...(material?.keystore() ?? []),
    ...(trusted ? new Material(trusted, base).truststore() : []),
  ];
};
