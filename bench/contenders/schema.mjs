import * as z from 'zod';
import { fromSchema } from '../../dist/index.js';
import { serverSchema } from './shape.mjs';

export const rules = fromSchema('Server', serverSchema(z.int, z.boolean));
export const load = (xml) => rules.parse(xml);
