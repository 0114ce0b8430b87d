import { Digester, NodeCreateRule, WithDefaultsRulesWrapper } from 'ts-digester/core';

/** A digester that gives any document as a node tree. */
export function nodeDigester(options = {}) {
  const digester = new Digester(options);
  const rules = new WithDefaultsRulesWrapper(digester.getRules());
  rules.addDefault(new NodeCreateRule());
  digester.setRules(rules);
  return digester;
}

export const nodeOf = (xml, options = {}) => nodeDigester(options).parse(xml);
