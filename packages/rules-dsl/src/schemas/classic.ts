// The makers of schemas with chainable methods, for `ref()` and its kin. A bundle without those has none of this.
import { earlierLocale } from './earlier-locale.js';

// Only after that: up to 4.4, importing zod sets the locale to English.

import { codec as zodCodec, custom as zodCustom, int as zodInt, string as zodString } from 'zod';
import { config } from 'zod/v4/core';

if (earlierLocale) config({ localeError: earlierLocale });

// Not `export … from`, by which a bundler would skip this module.
export const codec: typeof zodCodec = zodCodec;
export const custom: typeof zodCustom = zodCustom;
export const int: typeof zodInt = zodInt;
export const string: typeof zodString = zodString;
