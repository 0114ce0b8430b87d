// What a name gives away of an element or a value.

export const localOf = (name: string): string => name.slice(name.indexOf(':') + 1);

/** In lower case, however the name joins them. */
function wordsOf(name: string): string[] {
  return localOf(name)
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .toLowerCase()
    .split(/[^a-z]+/)
    .filter(Boolean);
}

/** Such as `dependencies`, `testResources` and `welcome-file-list`, for `dependency`, `resource` and `welcome-file`. */
export function isPluralOf(wrapper: string, item: string): boolean {
  const one = wordsOf(item).join('');
  const plurals = [`${one}s`, `${one}es`, `${one}list`, one.replace(/y$/, 'ies'), one.replace(/child$/, 'children')];
  return one !== '' && plurals.some((plural) => plural !== one && wordsOf(wrapper).join('').endsWith(plural));
}

export const isPlural = (name: string): boolean => /[^su]s$/.test(name);

export const singularOf = (plural: string): string => plural.replace(/ies$/, 'y').replace(/s$/, '');

/** Whether an element of this name is known for children whose names its author makes up. */
export function isBagName(name: string): boolean {
  return /(?:^| )(?:properties|property group|variables|env|environment)$/.test(wordsOf(name).join(' '));
}

/** Whether digits under this name spell something, and are no amount. `source` and `target` are a compiler's versions. */
export function isLabelName(name: string): boolean {
  const words = wordsOf(name);
  return (
    words.some((word) => word.endsWith('version')) ||
    /^(?:ver|rev|revision|release|since|source|target|name|key|ref|zip|phone|isbn|sku)$/.test(words.at(-1) ?? '')
  );
}

export const isIdName = (name: string): boolean => /^(?:id|ids|uid|guid|uuid)$/.test(wordsOf(name).at(-1) ?? '');
