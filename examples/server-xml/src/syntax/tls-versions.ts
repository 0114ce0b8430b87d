/** Of the versions that `protocols` allows, as in `all-TLSv1.2`, those that Node offers. */
export function versionsOf(protocols: string): ('TLSv1.2' | 'TLSv1.3')[] {
  return (['TLSv1.2', 'TLSv1.3'] as const).filter((version) => {
    const last = protocols
      .split(/(?=[-+,])/)
      .findLast((word) => [version, 'all'].includes(word.replace(/^[-+,]/, '').trim()));
    return last !== undefined && !last.startsWith('-');
  });
}
