const MONTHS: readonly string[] = 'Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec'.split(' ');
const DAYS: readonly string[] = 'Sun Mon Tue Wed Thu Fri Sat'.split(' ');

const pad = (value: number, width: number): string => String(value).padStart(width, '0');

function zone(date: Date, separator: string): string {
  const minutes = Math.abs(date.getTimezoneOffset());
  return `${date.getTimezoneOffset() > 0 ? '-' : '+'}${pad(Math.floor(minutes / 60), 2)}${separator}${pad(minutes % 60, 2)}`;
}

const FIELDS: Readonly<Record<string, (date: Date, width: number) => string>> = {
  y: (date, width) => pad(width === 2 ? date.getFullYear() % 100 : date.getFullYear(), width),
  M: (date, width) => (width >= 3 ? (MONTHS[date.getMonth()] as string) : pad(date.getMonth() + 1, width)),
  d: (date, width) => pad(date.getDate(), width),
  E: (date) => DAYS[date.getDay()] as string,
  H: (date, width) => pad(date.getHours(), width),
  m: (date, width) => pad(date.getMinutes(), width),
  s: (date, width) => pad(date.getSeconds(), width),
  S: (date, width) => pad(date.getMilliseconds(), width),
  Z: (date) => zone(date, ''),
  X: (date, width) => zone(date, width >= 3 ? ':' : ''),
};

/** A formatter for a pattern of Java's SimpleDateFormat, in local time. Throws for a letter that it does not know. */
export function dateFormat(pattern: string): (date: Date) => string {
  const parts = [...pattern.matchAll(/'([^']*)'|([a-zA-Z])\2*|[^a-zA-Z']+/g)].map(
    ([all, quoted, letter]): ((date: Date) => string) => {
      if (letter === undefined) return () => (quoted === '' ? "'" : (quoted ?? all));
      const field = FIELDS[letter];
      if (!field) throw new Error(`the letter "${letter}" of a date pattern is not supported`);
      return (date) => field(date, all.length);
    },
  );
  return (date) => parts.map((part) => part(date)).join('');
}
