// The stores in keystores/ hold one throwaway EC key and its certificate, made with openssl and keytool. Their password is hunter2, and its alias web.
import { createPrivateKey } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { generate } from 'selfsigned';
import { expect, test } from 'vitest';
import { Judge } from '../examples/server-xml/src/judge.js';
import { folderWith } from './support.js';

const inDays = (days) => new Date(Date.now() + days * 24 * 3600 * 1000);
const [good, soon, old] = await Promise.all(
  [400, 5, -1].map((days) =>
    generate([{ name: 'commonName', value: 'a' }], {
      algorithm: 'sha256',
      notBeforeDate: inDays(-9),
      notAfterDate: inDays(days),
    }),
  ),
);
const stores = join(import.meta.dirname, 'keystores');
const FILES = {
  ...Object.fromEntries(readdirSync(stores).map((name) => [name, readFileSync(join(stores, name))])),
  'a.crt': good.cert,
  'a.key': good.private,
  'both.pem': `${good.private}\n${good.cert}`,
  'upside-down.crt': `${soon.cert}\n${good.cert}`,
  'enc.key': createPrivateKey(good.private).export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-256-cbc',
    passphrase: 'hunter2',
  }),
  'soon.pem': `${soon.cert}\n${soon.private}`,
  'old.pem': `${old.cert}\n${old.private}`,
  word: 'hunter2\n',
};

const PEM = 'certificateFile="both.pem"';
const pem = (file, key, more = '') => `certificateFile="${file}" certificateKeyFile="${key}" ${more}`;
const store = (file, password) => `certificateKeystoreFile="${file}" certificateKeystorePassword="${password}"`;
const connector = (certificate, host = '', own = 'SSLEnabled="true"') =>
  `<Connector port="1" ${own}><SSLHostConfig ${host}><Certificate ${certificate}/></SSLHostConfig></Connector>`;

test.each([
  [connector(pem('a.crt', 'a.key'))],
  [connector(PEM, '', ''), /^error .*serves plain HTTP/],
  [connector('certificateFile="a.crt"'), /^error .*no private key \(add certificateKeyFile/],
  [connector(pem('a.key', 'a.crt')), /^error .*no certificate \(swap it/],
  [connector(pem('a.crt', 'soon.pem')), /^error .*not that of the certificate/],
  [connector(pem('upside-down.crt', 'a.key')), /^error .*own certificate first/],
  [connector(pem('a.crt', 'enc.key')), /^error .*encrypted/],
  [connector(pem('a.crt', 'enc.key', 'certificateKeyPassword="hunter2"'))],
  [connector(pem('a.crt', 'enc.key', 'certificateKeyPasswordFile="word"'))],
  [connector('certificateFile="ec.jks"'), /^error .*no PEM file/],
  [connector('certificateFile="soon.pem"'), /^warning .*expires on \d/],
  [connector('certificateFile="old.pem"'), /^warning .*expired on \d/],
  [connector(`${PEM} type="EC"`), /^warning .*write RSA/],
  [connector(store('both.pem', 'hunter2')), /^error .*no keystore/],
  [connector(store('no-key.p12', 'hunter2')), /^error .*no private key/],
  ...['ec.p12', 'legacy.p12', 'ec.jks'].flatMap((file) => [
    [connector(`${store(file, 'hunter2')} certificateKeyAlias="Web"`)],
    [connector(`${store(file, 'hunter2')} certificateKeyAlias="we"`), /^error .*no key of that name/],
    [connector(store(file, 'hunter3')), /^error .*password of its keystore/],
  ]),
  [connector(`${store('ec.p12', 'hunter3')} certificateKeystoreProvider="BC"`)],
  [connector(store('ec.p12', '${unset}')), /^warning .*not set/],
  [connector(PEM, 'truststoreFile="a.crt"'), /^error .*keytool/],
  [connector(PEM, 'truststoreFile="ec.jks" truststorePassword="hunter3"'), /^warning .*password/],
  [connector(PEM, 'sslProtocol="TLSv1.2,TLSv1.3"'), /^error .*one name/],
  [connector(PEM, 'sslProtocol="TLSv1.2" ciphers="HIGH:!aNULL"')],
  [connector(PEM, 'ciphers="TLS_ECDHE_RSA_WITH_AES_128_GCM_SHA256, TLS_AES_128_GCM_SHA256"')],
  [connector(PEM, 'ciphers="TLS_AES_128_GCM_SHA256" protocols="TLSv1.2"'), /^error .*no cipher for TLS 1.2/],
  [connector(PEM, 'ciphers="TLS_AES_128_GCM_SHA256"'), /^warning .*no cipher for TLS 1.2/],
  [connector(PEM, 'ciphers="TLS_AES_128_GCM_SHA256" protocols="TLSv1.3"')],
  [connector(PEM, 'cipherSuites="AES128" protocols="TLSv1.3"'), /^error .*no suite for TLS 1.3/],
  [connector(PEM, 'ciphers="ECDHE-ECDSA-AES128-GCM-SHA256" protocols="TLSv1.2"'), /^error .*for an RSA key/],
  [
    connector(store('ec.p12', 'hunter2'), 'ciphers="TLS_RSA_WITH_AES_128_GCM_SHA256" protocols="TLSv1.2"'),
    /^error .*for an EC key/,
  ],
  [
    '<Connector port="1" SSLEnabled="true" keystoreFile="ec.jks" keystorePass="hunter3"/>',
    /^error .*"keystoreFile".*set keystorePass/,
    9,
  ],
])('%s', async (markup, expected, release = 10) => {
  const server = `<Server port="-1"><Service>${markup}<Engine name="C" defaultHost="h"><Host name="h"/></Engine></Service></Server>`;
  const all = await new Judge({}, release, false).check(folderWith({ ...FILES, 'conf/server.xml': server }));
  const said = all.map(({ severity, message, help }) => `${severity} ${message} (${help})`);
  expect(said).toEqual(expected ? [expect.stringMatching(expected)] : []);
  expect(said.join()).not.toMatch(/hunter|MII/);
});
