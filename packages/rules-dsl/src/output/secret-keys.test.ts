import { expect, test } from 'vitest';
import { z } from 'zod';
import { create, defineRules, fromSchema, toPlain } from '../index.js';

const entriesOf = (text) => text.split(',').map((key) => [key, true]);

test.each([(text) => Object.fromEntries(entriesOf(text)), (text) => new Map(entriesOf(text))])(
  'keys that a transform cuts out of a secret are masked: %#',
  (make) => {
    const config = fromSchema('c', z.object({ apiKeys: z.string().transform(make) })).parse(
      '<c apiKeys="hunter2,other9"/>',
    );
    class Config {
      apiKeys = undefined;
    }
    const instance = defineRules({ c: create(Config).props({ apiKeys: z.string().transform(make) }) }).parse(
      '<c apiKeys="hunter2,other9"/>',
    );
    expect(JSON.stringify([config, config.apiKeys, instance].map((each) => toPlain(each)))).not.toMatch(
      /hunter2|other9/,
    );
  },
);
