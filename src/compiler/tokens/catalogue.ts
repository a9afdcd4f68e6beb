import { type Builtin, DIRECTIVES, TOKENS } from './builtins.js';
import type { Registry } from './registry.js';

/** One row of the token table. */
export interface TokenInfo {
  /** With its sigil: `:day` or `%d`. */
  name: string;
  aliases: string[];
  description: string;
}

/** The built-ins that have not been redefined, and then what plugins have added. */
export function catalogue(registry: Registry): TokenInfo[] {
  const rowsOf = (sigil: string, table: Record<string, Builtin>) =>
    Object.entries(table).flatMap(([key, { aliases = [], about, printsNoDate }]) => {
      const spellings = [key, ...aliases].map((spelling) => sigil + spelling);
      const [name, ...others] = spellings.filter((spelling) => !registry.get(spelling)?.plugin);
      return name && !printsNoDate ? { name, aliases: others, description: about } : [];
    });
  const added = [...registry].flatMap(([name, { plugin }]) =>
    plugin ? { name, aliases: [], description: `from plugin ${plugin.name}` } : [],
  );
  return [...rowsOf(':', TOKENS), ...rowsOf('%', DIRECTIVES), ...added];
}
