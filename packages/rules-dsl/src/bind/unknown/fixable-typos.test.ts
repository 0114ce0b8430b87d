import { expect, test } from 'vitest';
import { z } from 'zod';
import { fromSchema } from '../../index.js';

/** The diagnostics for a name as an attribute and as an element. */
function diagnosticsFor(written, ...fields) {
  const rules = fromSchema('c', z.object(Object.fromEntries(fields.map((name) => [name, z.string().optional()]))));
  return [`<c ${written}="1"/>`, `<c><${written}>1</${written}></c>`].map((xml) => rules.safeParse(xml).diagnostics[0]);
}
const fixes = (...names) => diagnosticsFor(...names).map(({ fix }) => fix?.meant);
const pairsIn = (text) => text.split(' ').map((pair) => pair.split('/'));

test.each([
  ...pairsIn('PORT/port ID/id max-size/maxSize MAX_SIZE/maxSize maxsize/maxSize http-2/http2 v1_1/v1-1'),
  ...pairsIn('prot/port dispaly-name/display-name maxTherads/maxThreads'),
  ...pairsIn('adress/address addres/address pol/pool pasword/password useerName/userName'),
  ...pairsIn('maxThread/maxThreads max-thread/maxThreads tag/tags url/urls'),
])('%s and %s are slips for one another', (a, b) => {
  expect([...fixes(a, b), ...fixes(b, a)]).toEqual([b, b, a, a]);
});

test.each([
  ...pairsIn('exclude/include minThreads/maxThreads insecure/secure sizeKb/sizeMb relodable/reloadable'),
  ...pairsIn('port12/port21 port1/port11 port1234/port1243 port1000/port10000 v1-1/v11 ipv4/ip4v'),
  ...pairsIn('http/https ldap/ldaps useImap/useImaps ws/wss redis/rediss dn/dns timeoutM/timeoutMs ttl/ttls new/news'),
  ...pairsIn('httpPort/httpsPort httpServer/httpsServer httpserver/httpsserver userName/usersName match/matchs'),
  ...pairsIn('rx/xr on/no of/off rxBuffer/xrBuffer dnsName/dsnName dnServer/dnsServer prots/port mxaThread/maxThreads'),
])('%s and %s may mean different things', (a, b) => {
  expect([...fixes(a, b), ...fixes(b, a)].filter(Boolean)).toEqual([]);
});

test('a slip for two names has no fix, and a name that is only close is no rival', () => {
  expect(fixes('Host', 'host', 'hosts')).toEqual([undefined, undefined]);
  expect(fixes('prot', 'port', 'plot')).toEqual(['port', 'port']);
});

test('what is not fixed is still suggested', () => {
  expect(diagnosticsFor('exclude', 'include').map(({ help }) => help)).toEqual(
    Array(2).fill('did you mean "include"?'),
  );
});

test('only the case of a top element is fixed', () => {
  const rules = fromSchema('server', z.object({}));
  const fixOf = (xml) => rules.safeParse(xml).diagnostics[0].fix?.meant;
  expect(['<Server/>', '<servers/>'].map(fixOf)).toEqual(['server', undefined]);
});
