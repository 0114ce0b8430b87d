import { defineRules, text } from '../../dist/index.js';
import { tree } from './tree.mjs';

const keyOf = (n) => [`Server/Extra${n}`, `Server/Service/Engine/Host/Extra${n}`, `*/Extra${n}`][n % 3];
const rules = defineRules({
  ...tree,
  ...Object.fromEntries(Array.from({ length: 1000 }, (_, n) => [keyOf(n), text()])),
});
export const load = (xml) => rules.parse(xml);
