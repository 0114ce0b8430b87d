/** Character codes for the hot loops. An enum, because the bundler inlines those, and makes variables of constants. */
export enum Code {
  Space = 32,
  Exclamation = 33,
  Quote = 34,
  Ampersand = 38,
  Apostrophe = 39,
  Slash = 47,
  Zero = 48,
  Less = 60,
  Equals = 61,
  Greater = 62,
  Question = 63,
  CloseBracket = 93,
  BeyondAscii = 128,
}
