// The command `set`.
import { readFileSync } from 'node:fs';
import { type Diagnostic, DigesterError, sourceOf } from 'ts-digester';
import { editFile } from 'ts-digester/write';
import type { Judge } from '../judge.js';
import { Component } from '../model/component.js';
import { attributeOf, walk } from '../model/walk.js';
import { documentRules, within, type XmlTag } from './document.js';

const STEP: RegExp = /([A-Z]\w*)((?:\[[^\]=]+=[^\]]*\])*)\./gy;

/** Whether an attribute has a value, as it is written or as it is loaded. */
type Has = (tag: XmlTag, name: string, value: string) => boolean;

/** The one element that the steps of a setting pick, the attribute, and its text. */
function parseSetting(setting: string, top: XmlTag, has: Has): [XmlTag, string, string] {
  const steps = [...setting.matchAll(STEP)];
  const [, name, text] =
    /^([A-Za-z][\w.-]*)=(.*)$/s.exec(setting.slice(steps.map(([all]) => all).join('').length)) ?? [];
  if (steps.length === 0 || name === undefined || text === undefined)
    throw new Error("a setting is like 'Connector[port=8080].port=9090'");
  let found: XmlTag[] = [];
  for (const [i, [, element, brackets = '']] of steps.entries()) {
    const tests = [...brackets.matchAll(/\[([^\]=]+)=["']?(.*?)["']?\]/g)];
    found = [...new Set(i === 0 ? [top, ...within(top)] : found.flatMap(within))].filter(
      (tag) => tag.name === element && tests.every(([, key = '', value = '']) => has(tag, key, value)),
    );
  }
  const [first, other] = found;
  if (first && !other) return [first, name, text];
  // The values of the brackets are not repeated, since one may be a secret.
  const selector = steps.map(([, element, brackets = '']) => element + brackets.replace(/=[^\]]*/g, '=…')).join('.');
  if (!first) throw new Error(`no element fits ${selector}`);
  const key = ['port', 'name', 'path', 'className'].find((each) => each in first.attributes) ?? 'name';
  throw new Error(`${selector} fits ${found.length} elements: tell them apart, as in ${first.name}[${key}=…]`);
}

/** Each setting picks its element in the file as it was, and its value is written as it is given. Gives whether the file has changed. */
export async function set(judge: Judge, file: string, settings: readonly string[], inPlace: boolean): Promise<boolean> {
  const before = await judge.load(file);
  const model = before.success ? before.data : before.partial;
  if (!(model instanceof Component)) throw new DigesterError(before.diagnostics);
  const placeOf = (object: object): string => JSON.stringify(sourceOf(object));
  const components = new Map(walk(model, '').map(({ component }) => [placeOf(component), component]));
  const has: Has = (tag, name, value) => {
    const component = components.get(placeOf(tag));
    return (
      tag.attributes[name] === value || (component !== undefined && attributeOf(component, name)?.toString() === value)
    );
  };
  const change = (top: XmlTag): void => {
    for (const [{ attributes }, name, text] of settings.map((each) => parseSetting(each, top, has)))
      attributes[name] = text;
  };
  // Tomcat would ignore an unknown attribute, so none may be brought in.
  const mistakesIn = async (content: Uint8Array): Promise<Diagnostic[]> =>
    (await judge.checkContent(file, content)).map((each) =>
      each.code === 'unknown-attribute' ? Object.assign(each, { severity: 'error' }) : each,
    );
  const old = readFileSync(file);
  await editFile(documentRules, file, change, {
    ...judge.optionsFor(file),
    variables: undefined,
    inPlace,
    judge: mistakesIn,
  });
  return !old.equals(readFileSync(file));
}
