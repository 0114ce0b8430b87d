import type { Position } from '../source/source.js';
import { printable } from '../text/printable.js';
import type { Diagnostic } from './diagnostic.js';
import { excerpts } from './excerpt.js';

/** How `formatDiagnostics` writes. */
export interface FormatOptions {
  /** `frames` (the default) for people, `json` for programs, `github` for annotations in GitHub Actions. */
  readonly format?: 'frames' | 'json' | 'github';
  /** Colours the frames with ANSI codes. */
  readonly color?: boolean;
}

type Paint = (style: keyof typeof STYLES, text: string) => string;

const STYLES = { error: '1;31', warning: '1;33', note: '1;36', gutter: '34' } as const;
/** Characters that take two cells on a terminal, and those that take none. */
const wide = (): RegExp =>
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{Emoji_Presentation}\uff01-\uff60]/gu;
const combining = (): RegExp => /\p{M}/gu;

/**
 * Writes diagnostics as text, by default each with the line that it points at. Secrets are masked.
 *
 * @example
 * const { diagnostics } = await rules.safeLoad('config.xml');
 * console.error(formatDiagnostics(diagnostics));
 */
export function formatDiagnostics(diagnostics: readonly Diagnostic[], options: FormatOptions = {}): string {
  if (options.format === 'json') return JSON.stringify(diagnostics, null, 2);
  if (options.format === 'github') return diagnostics.map(annotation).join('\n');
  const paint: Paint = (style, text) => (options.color ? `\x1b[${STYLES[style]}m${text}\x1b[0m` : text);
  return diagnostics.map((diagnostic) => frames(diagnostic, paint)).join('\n\n');
}

function frames(diagnostic: Diagnostic, paint: Paint): string {
  const { severity, code, message, help, related } = diagnostic;
  const width = String(Math.max(diagnostic.line, related?.line ?? 0)).length;
  const gutter = (label: string, rule: string): string => paint('gutter', label.padStart(width) + rule);

  const frame = (at: Position, style: keyof typeof STYLES, label: string | undefined): string[] => {
    const heading = `${gutter('', '┌─')} ${printable(at.file)}:${at.line}:${at.column}`;
    const excerpt = excerpts.get(at)?.();
    if (!excerpt) return label ? [heading, `${gutter('', '│')} ${paint(style, printable(label))}`] : [heading];
    const carets = '^'.repeat(Math.max(1, cellsOf(excerpt.marked))) + (label ? ` ${printable(label)}` : '');
    return [
      heading,
      `${gutter(String(at.line), '│')} ${excerpt.before}${excerpt.marked}${excerpt.after}`,
      `${gutter('', '│')} ${' '.repeat(cellsOf(excerpt.before))}${paint(style, carets)}`,
    ];
  };
  return [
    `${paint(severity, `${severity}[${printable(code)}]`)}: ${printable(message)}`,
    ...frame(diagnostic, severity, help),
    ...(related ? frame(related, 'note', related.message) : []),
  ].join('\n');
}

function cellsOf(text: string): number {
  return [...text.replace(combining(), '').replace(wide(), '  ')].length;
}

function annotation({ severity, code, message, help, file, line, column }: Diagnostic): string {
  const data = (text: string): string => printable(text).replaceAll('%', '%25');
  const property = (text: string): string => data(text).replaceAll(':', '%3A').replaceAll(',', '%2C');
  const text = data(message) + (help ? `%0A${data(help)}` : '');
  return `::${severity} file=${property(file)},line=${line},col=${column},title=${property(code)}::${text}`;
}
