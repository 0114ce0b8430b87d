// The makers of schemas with chainable methods, for `ref()` and its kin. A bundle without those has none of this.
import { earlierLocale } from './earlier-locale.js';

// Only after that: up to 4.4, importing zod sets the locale to English.

import {
  codec as zodCodec,
  custom as zodCustom,
  discriminatedUnion as zodDiscriminatedUnion,
  int as zodInt,
  lazy as zodLazy,
  literal as zodLiteral,
  looseObject as zodLooseObject,
  object as zodObject,
  string as zodString,
} from 'zod';
import { config } from 'zod/v4/core';

if (earlierLocale) config({ localeError: earlierLocale });

// Not `export … from`, by which a bundler would skip this module.
export const codec: typeof zodCodec = zodCodec;
export const custom: typeof zodCustom = zodCustom;
export const discriminatedUnion: typeof zodDiscriminatedUnion = zodDiscriminatedUnion;
export const int: typeof zodInt = zodInt;
export const lazy: typeof zodLazy = zodLazy;
export const literal: typeof zodLiteral = zodLiteral;
export const looseObject: typeof zodLooseObject = zodLooseObject;
export const object: typeof zodObject = zodObject;
export const string: typeof zodString = zodString;
