import { defineRules } from '../../dist/index.js';
import { tree } from './tree.mjs';

export const rules = defineRules(tree);
export const load = (xml) => rules.parse(xml);
