const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'];
const longer = (tags) => tags.flatMap((tag) => LETTERS.map((letter) => tag + letter));

/** `Intl` has no list of its locales, so every tag of two or three letters is tried. */
export const EVERY_LANGUAGE = Intl.DateTimeFormat.supportedLocalesOf([
  ...longer(LETTERS),
  ...longer(longer(LETTERS)),
]);
