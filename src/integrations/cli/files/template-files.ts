import type { TemplateEntry } from '../../../precompile.js';
import { describe, isRecord, messageOf } from '../../../quoting.js';
import { Failure } from '../failure.js';
import { readText } from './text-files.js';

/** JSON.parse would keep the last of two with one name, and lose the other in silence. */
function repeatedKey(json: string): string | undefined {
  const objects: Set<string>[] = [];
  for (const [piece, key = '', colon] of json.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?|[{}]/g)) {
    if (piece === '{') objects.push(new Set());
    else if (piece === '}') objects.pop();
    else if (colon) {
      const name: string = JSON.parse(key);
      if (objects.at(-1)?.has(name)) return name;
      objects.at(-1)?.add(name);
    }
  }
  return undefined;
}

/** A JSON object of templates by name. The library judges the names and the values. */
export async function readTemplates(file: string): Promise<Record<string, TemplateEntry>> {
  const text = await readText(file);
  let templates: unknown;
  try {
    templates = JSON.parse(text);
  } catch (error) {
    throw new Failure(1, `${describe(file)} is not JSON: ${messageOf(error)}`);
  }
  if (!isRecord(templates)) {
    throw new Failure(1, `${describe(file)} must hold an object of templates by name`);
  }
  const twice = repeatedKey(text);
  if (twice !== undefined) throw new Failure(1, `${describe(file)} has the name ${describe(twice)} twice`);
  return templates as Record<string, TemplateEntry>;
}
