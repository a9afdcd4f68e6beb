import { describe, isRecord, messageOf } from '../../quoting.js';
import { Failure } from './arguments.js';
import { readText } from './text-files.js';

/** A JSON object of templates by name. The library judges the names and the values. */
export async function readTemplates(file: string): Promise<Record<string, string>> {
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
  // JSON.parse would keep the last of two with one name, and lose the other in silence.
  const keys = [...text.matchAll(/("(?:[^"\\]|\\.)*")(\s*:)?/g)].flatMap(([, key = '', colon]) =>
    colon ? key : [],
  );
  const seen = new Set<string>();
  const twice = keys.map((key): string => JSON.parse(key)).find((name) => seen.size === seen.add(name).size);
  if (twice !== undefined) throw new Failure(1, `${describe(file)} has the name ${describe(twice)} twice`);
  return templates as Record<string, string>;
}
