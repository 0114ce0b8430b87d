import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, places, thrownBy } from '../../../../test/support.js';
import { Digester } from '../index.js';
import { loadDtdValidator, loadSchema } from './index.js';

const schemaOf = (inner) =>
  join(folderWith({ 'a.xsd': `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema">${inner}</xs:schema>` }), 'a.xsd');

test('a DTD gives ordinary diagnostics', async () => {
  const digester = new Digester();
  digester.setValidating(await loadDtdValidator());
  const doctype = '<!DOCTYPE a [<!ELEMENT a (b*)><!ELEMENT b EMPTY><!ATTLIST b x CDATA #REQUIRED>]>\n';
  expect(thrownBy(() => digester.parse(`${doctype}<a><b x="1"/></a>`))).toEqual([]);
  expect(places(thrownBy(() => digester.parse(`${doctype}<a><b x="1"/>\n <b/></a>`)))).toEqual(['validation 3:2']);
  expect(thrownBy(() => digester.parse('<a/>'))[0].message).toContain('no DOCTYPE');
});

test('an XML Schema points at the attribute, and shows no secret', async () => {
  const digester = new Digester();
  digester.setSchema(
    await loadSchema(
      schemaOf(
        '<xs:element name="a"><xs:complexType><xs:attribute name="password" type="xs:int"/></xs:complexType></xs:element>',
      ),
    ),
  );
  expect(thrownBy(() => digester.parse('<a password="1"/>'))).toEqual([]);
  const diagnostics = thrownBy(() => digester.parse('<a\n password="hunter2"/>'));
  expect(places(diagnostics)).toEqual(['validation 2:2']);
  expect(diagnostics[0].message).not.toContain('hunter2');
});

test('a wrong schema, or true for a validator, is explained', async () => {
  await expect(loadSchema(schemaOf('<xs:element name="a" type="none"/>'))).rejects.toThrow('invalid-rule');
  expect(() => new Digester().setValidating(true)).toThrow('loadDtdValidator()');
});
