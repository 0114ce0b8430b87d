// Entities whose text is in another file. Without rules none is read, and each stands in a text as a mark.

/** XML has no U+FFFF, so no text can look like a mark. */
const MARK: RegExp = /\uffff([^\uffff]*)\uffff/g;

export const standIn = (entity: string): string => `\uffff${entity}\uffff`;

/** The reference to the first of them in a text. */
export const unreadIn = (text: string): string | undefined => text.match(MARK)?.map(withReferences)[0];

export const withReferences = (text: string): string => text.replace(MARK, '&$1;');

export const withoutUnread = (text: string): string => text.replace(MARK, '');
