// The schemas and helpers that the tests of choices, order, texts and wildcards share.
import { join } from 'node:path';
import { anyElement, choice, fromSchema, layer } from 'ts-digester';
import { z } from 'zod';
import { folderWith } from './support.js';

export const xml = (schema, meta) => schema.meta({ xml: meta });
export const rulesFor = (fields, meta = {}, options = {}) => fromSchema('c', xml(z.object(fields), meta), options);
export const told = (diagnostics) =>
  diagnostics.map(({ code, line, column, message, help }) => `${code} ${line}:${column} ${message} | ${help ?? ''}`);

/** Loads some texts as files, and then some variables. */
export function layered(rules, texts, env = {}) {
  const folder = folderWith(Object.fromEntries(texts.map((text, i) => [`${i}.xml`, text])));
  return rules.safeLoad([...texts.map((_, i) => join(folder, `${i}.xml`)), layer.env('APP', env)]);
}

export const git = z.object({ url: z.string(), depth: z.int().optional() });
export const source = choice('kind', { git, folder: z.string(), n: z.int() });
export const one = rulesFor({ source });
export const many = rulesFor({ sources: z.array(source) });

export const text = (value) => ({ kind: '#text', value });
export const bold = (value) => ({ kind: 'b', value });
export const parts = z.array(choice('kind', { '#text': z.string(), b: z.string() }));
export const mixed = rulesFor({ parts, id: xml(z.string().optional(), { as: 'attribute' }) });

export const NAMESPACES = { namespaces: { '': 'urn:a', p: 'urn:p' } };
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
/** A top element in which `q` is the tree's `p`, and `o` is unknown to the tree. */
export const top = (content, attributes = '') =>
  `<c xmlns="urn:a" xmlns:o="urn:o" xmlns:q="urn:p" ${XSI}${attributes}>\n${content}</c>`;

const wildcard = { not: ['', 'urn:a'] };
export const open = rulesFor(
  {
    name: z.string().optional(),
    more: xml(z.record(z.string(), z.string()), { wildcard }),
    others: xml(z.array(anyElement()), { wildcard }),
  },
  {},
  NAMESPACES,
);

export const base = z.object({ a: z.string() });
export const typed = rulesFor(
  { s: choice('type', { Base: base, 'p:Ext': base.extend({ n: z.int() }) }, { by: 'xsi:type', default: 'Base' }) },
  {},
  NAMESPACES,
);

export const priced = rulesFor({ p: z.object({ unit: z.string(), amount: xml(z.int().nullable(), { as: 'text' }) }) });

const optional = z.string().optional();
export const ordered = rulesFor(
  { a: optional, b: z.array(z.string()), d: optional },
  { order: true },
  { as: 'element' },
);
