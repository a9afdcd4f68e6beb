// What `Intl.Locale` would know of languages, for a host that lacks it.

/** ISO 639-1, with the codes that it has withdrawn: a first letter, and then each second one. */
const TWO_LETTERS = `aabefkmnrsvyz baeghimnors caehorsuvy daevz eelnostu fafijory gadlnuv haeiortuyz iadegiknostuw jaivw
kagijklmnorsuvwy labginotuv mghiklnorsty nabdeglnorvy ocjmrs pailst qu rmnouw sacdeghiklmnoqrstuvw taeghiklnorstwy
ugkrz veio wao xh yio zahu`;

export const isTwoLetterCode = (code: string): boolean =>
  RegExp(`\\b${code[0]}\\w*${code[1]}`).test(TWO_LETTERS);

/** For each language, a region with its first day of the week, unless that is Monday. */
const HOMES = {
  US: `af am as bn dz en gu he hi id is ja jv ki km kn ko ks lo ml mr mt my nd ne om or pa pt qu sa sd sn st su ta te th ti
  tn ur xh zu ceb chr fil haw kok mai yue zh-Hant`,
  EG: 'ar fa ps ckb',
};

/** The same, for a first week of four days. */
const FOUR_DAY_HOMES = {
  DE: `ba bg br ca ce cs cv cy da de el es et eu fi fo fr fy ga gd gl gv hu ie is it kw lb lt nb nl nn no oc pl rm ru sc se
  sk sv tt ast dsb gsw hsb`,
};

const homeIn = (homes: Record<string, string>, tag: string) =>
  Object.keys(homes).find((region) =>
    homes[region]?.split(/\s+/).some((start) => `${tag}-`.startsWith(`${start}-`)),
  );

export const firstDayHome = (tag: string): string | undefined => homeIn(HOMES, tag);
export const fourDayHome = (tag: string): string | undefined => homeIn(FOUR_DAY_HOMES, tag);
