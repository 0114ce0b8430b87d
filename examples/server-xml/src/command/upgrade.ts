// What `check --fix` does to bring a server.xml up to Tomcat 10 or 11.
import { readFileSync } from 'node:fs';
import { DigesterError, sourceOf } from 'ts-digester';
import { editFile } from 'ts-digester/write';
import type { Judge } from '../judge.js';
import type { Release } from '../options.js';
import { attributesOf, canonicalIn, lineageOf } from '../table/classes.js';
import { isIn, newPlaceOf } from '../table/moved.js';
import { documentRules, within, XmlTag } from './document.js';

/** An attribute that only Tomcat 9 takes where it stands. */
interface Move {
  readonly from: XmlTag;
  readonly name: string;
  readonly to: NonNullable<ReturnType<typeof newPlaceOf>>;
}

function movesFrom(from: XmlTag, className: string): Move[] {
  const known = attributesOf(className);
  return Object.keys(from.attributes).flatMap((name) => {
    const canonical = canonicalIn(known, name) ?? '';
    const to = known.get(canonical)?.isRemoved && newPlaceOf(canonical);
    return to ? [{ from, name, to }] : [];
  });
}

/** Such a value would move as what the entity stands for, which may be a secret that another file keeps. */
function usesEntity({ from, name }: Move, lines: readonly string[]): boolean {
  const { line = 1, column = 1 } = sourceOf(from) ?? {};
  const rest = lines
    .slice(line - 1)
    .join('\n')
    .slice(column - 1);
  const [written = ''] = new RegExp(`\\s${name}\\s*=\\s*(?:"[^"]*|'[^']*)`).exec(rest) ?? [];
  return /&(?!#|(?:amp|lt|gt|quot|apos);)/.test(written);
}

/** The first such child, which is added if there is none. */
function childOf(parent: XmlTag, name: string, fits: (child: XmlTag) => boolean = () => true): XmlTag {
  const found = parent.children.find((each) => each.name === name && fits(each));
  const child = found ?? Object.assign(new XmlTag(), { name });
  if (!found) parent.children.push(child);
  return child;
}

function defaultConfigOf(connector: XmlTag): XmlTag {
  const { defaultSSLHostConfigName: name = '_default_' } = connector.attributes;
  const isDefault = ({ attributes: { hostName = '_default_' } }: XmlTag): boolean =>
    hostName.toLowerCase() === name.toLowerCase();
  const config = childOf(connector, 'SSLHostConfig', isDefault);
  if (!isDefault(config)) config.attributes.hostName = name;
  return config;
}

/** An attribute stays if its new place has another value. Gives whether any has moved. */
function moveTls(connector: XmlTag, lines: readonly string[]): boolean {
  if (/^false$/i.test(connector.attributes.SSLEnabled ?? 'false')) return false;
  const moves = [
    ...connector.children.flatMap((each) =>
      each.name === 'SSLHostConfig' ? movesFrom(each, 'org.apache.tomcat.util.net.SSLHostConfig') : [],
    ),
    ...movesFrom(connector, 'org.apache.coyote.http11.Http11NioProtocol'),
  ];
  if (moves.some((each) => usesEntity(each, lines))) return false;
  for (const { from, name, to } of moves) {
    const config = from === connector ? defaultConfigOf(connector) : from;
    const { attributes } = to.element === 'Certificate' ? childOf(config, 'Certificate') : config;
    attributes[to.attribute] ??= from.attributes[name] as string;
    if (attributes[to.attribute] === from.attributes[name]) delete from.attributes[name];
  }
  return moves.some(({ from, name }) => !(name in from.attributes));
}

/** Gives what it changed. Included files are left alone, and so is one that cannot be read, of which the check tells. */
export async function upgrade(judge: Judge, file: string, release: Release, inPlace: boolean): Promise<string[]> {
  const done: string[] = [];
  const change = (top: XmlTag): void => {
    const lines = readFileSync(file, 'latin1')
      .replaceAll('\0', '')
      .split(/\r\n?|\n/);
    const isOwn = (tag: XmlTag): boolean => sourceOf(tag)?.file === file;
    const note = (tag: XmlTag, what: string): void =>
      void done.push(`${file}:${sourceOf(tag)?.line}:${sourceOf(tag)?.column}: ${what}`);
    for (const tag of [top, ...within(top)].filter(isOwn)) {
      if (tag.name === 'Connector' && moveTls(tag, lines)) note(tag, 'moved the TLS attributes of the Connector');
      for (const listener of tag.listeners.filter(isOwn)) {
        const { className = '' } = listener.attributes;
        if (lineageOf(className).length === 0 || isIn(release, className)) continue;
        tag.listeners.splice(tag.listeners.indexOf(listener), 1);
        note(listener, `removed the Listener ${className}`);
      }
    }
  };
  try {
    await editFile(documentRules, file, change, { ...judge.optionsFor(file), variables: undefined, inPlace });
    return done;
  } catch (thrown) {
    if (thrown instanceof DigesterError && done.length === 0) return [];
    throw thrown;
  }
}
