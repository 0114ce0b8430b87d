import { expect, test } from 'vitest';
import { thrownBy } from '../../../../test/support.js';
import { Digester, saxReader, scanReader } from '../index.js';

function faultsOf(text, aware) {
  return [saxReader, scanReader].flatMap((reader) => {
    const digester = new Digester({ reader });
    digester.setNamespaceAware(aware);
    return thrownBy(() => digester.parse(text)).map(({ code, column }) => `${code} ${column}`);
  });
}

// The bar stands where the fault is.
test.each([
  '<c |xmlns:a:b="u"/>',
  '<c |xmlns:="u"/>',
  '<c |xmlns:1p="u"/>',
  '<c xmlns:p="u" |p:1x="1"/>',
  '<c xmlns:p="u" |:x="1"/>',
  '|<p:-c xmlns:p="u"/>',
  '|<xmlns:c/>',
  '<c |xmlns:p="http://www.w3.org/2000/xmlns/"/>',
  '<c |xmlns="http://www.w3.org/2000/xmlns/"/>',
  '<c |xmlns="http://www.w3.org/XML/1998/namespace"/>',
  '<c |xmlns:xml="u"/>',
  '<c |xmlns:xmlns="u"/>',
  '<c |xmlns:p=""/>',
  '<c xmlns:p="u" xmlns:q="u" p:a="" |q:a=""/>',
  '<c><?|a:b?></c>',
  '<!DOCTYPE |a:b:c><c/>',
  '<!DOCTYPE c [<!ENTITY |a:b "">]><c/>',
  '<!DOCTYPE c [<!NOTATION |a:b SYSTEM "">]><c/>',
  '<!DOCTYPE c [<!ELEMENT c (|a:1)>]><c/>',
  '<!DOCTYPE c [<!ATTLIST c |a: CDATA #IMPLIED>]><c/>',
])('only namespaces forbid %s', (marked) => {
  const text = marked.replace('|', '');
  const column = marked.indexOf('|') + 1;
  expect(faultsOf(text, true)).toEqual([`malformed-xml ${column}`, `malformed-xml ${column}`]);
  expect(faultsOf(text, false)).toEqual([]);
});

test.each([
  '<c xmlns:xml="http://www.w3.org/XML/1998/namespace" xml:lang="en" xmlns=""/>',
  '<xmlp:é xmlns:xmlp="u" xmlp:xmlns="1" xmlnsx="1"/>',
  '<!DOCTYPE p:c [<!ATTLIST p:c xmlns:p CDATA "u" a (x:y:z) #IMPLIED>]><p:c/>',
])('namespaces allow %s', (text) => expect(faultsOf(text, true)).toEqual([]));
