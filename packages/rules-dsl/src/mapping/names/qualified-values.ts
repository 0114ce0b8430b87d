// Values that are names with a prefix, as that of `xsi:type` is. They are given with the tree's prefixes.
import { trimSpace } from '../../core.js';
import { prefixOfValue } from '../../document/namespaces.js';
import type { Conversion } from '../../schemas/conversion/conversion.js';
import type { Schema } from '../../schemas/schema.js';
import type { Names } from './names.js';

/** The conversion for a schema, which for a `qname` first translates the prefix. */
export function conversionIn(names: Names, schema: Schema | undefined, conversion: Conversion): Conversion {
  if (!schema?.meta.qname) return conversion;
  return /^(?:string|literal|enum)$/.test(schema.kind) ? qualified(names, conversion) : withEachName(names, conversion);
}

/** For a list or a union, in whose text each word that has a prefix is a name. */
function withEachName(names: Names, conversion: Conversion): Conversion {
  return {
    ...conversion,
    isPlain: false,
    must: `${conversion.must}, with prefixes that are declared`,
    convert(text, beside, spot) {
      const words = trimSpace(text).split(/[ \t\r\n]+/);
      const translated = words.map((word) => (spot && prefixOfValue(word) ? names.ofValue(spot.element, word) : word));
      return translated.includes(undefined) ? undefined : conversion.convert(translated.join(' '), beside, spot);
    },
  };
}

export function qualified(names: Names, conversion: Conversion): Conversion {
  return {
    ...conversion,
    isPlain: false,
    must: conversion.words.length > 0 ? conversion.must : 'a name, with or without a prefix',
    convert(text, beside, spot) {
      const name = spot ? names.ofValue(spot.element, text, conversion.words.length === 0) : text;
      return name === undefined ? undefined : conversion.convert(name, beside, spot);
    },
    help(text, _beside, spot) {
      const name = spot ? names.ofValue(spot.element, text) : text;
      const prefix = /^\s*([\w.-]+):[\w.-]+\s*$/.exec(text)?.[1];
      if (name === undefined) return prefix && `declare its prefix, with xmlns:${prefix}="…"`;
      const local = name.slice(name.lastIndexOf(':') + 1);
      const meant = conversion.words.find((word) => word === local || word.endsWith(`:${local}`));
      return meant ? `give it a prefix for the namespace "${names.namespaceOf(meant)}"` : conversion.help(name);
    },
  };
}
