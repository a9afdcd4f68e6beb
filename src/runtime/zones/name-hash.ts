/** Three characters that stand for a zone's name in the table of abbreviations, whatever its letter case. */
export function hashOfName(name: string): string {
  let hash = 0;
  for (const letter of name.toLowerCase()) hash = (hash * 88 + letter.charCodeAt(0)) % 46_649;
  return hash.toString(36).padStart(3, '0');
}
