// Everything is put on the page as text, never as markup.
import { listTokens } from 'eztime';
import { converted, evaluate, type State } from './evaluate.js';

const DEFAULTS: State = {
  template: ':day_name the :day:ordinal of :month_name, %-l:%M%P %Z',
  date: '2003-12-20 17:45 UTC',
  zone: 'Europe/Berlin',
  locale: '',
};
const FIELDS = Object.keys(DEFAULTS) as (keyof State)[];
const LOCALES = 'ar de en-GB es fi fr hi it ja ko nl pl pt-BR ru sv th tr zh'.split(' ');

const byId = (id: string) => document.getElementById(id) as HTMLElement;
const field = (name: keyof State) => byId(name) as HTMLInputElement;

function create<Tag extends keyof HTMLElementTagNameMap>(tag: Tag, ...children: (Node | string)[]) {
  const element = document.createElement(tag);
  element.append(...children);
  return element;
}

function insert(name: string): void {
  const editor = field('template');
  const [start, end] = [editor.selectionStart ?? 0, editor.selectionEnd ?? 0];
  const runsOn = name.startsWith(':') && /^\w/.test(editor.value.slice(end));
  editor.setRangeText(runsOn ? `:{${name.slice(1)}}` : name, start, end, 'end');
  editor.focus();
  update();
}

const examples = listTokens().map(({ name, description }) => {
  const button = create('button', name);
  button.addEventListener('click', () => insert(name));
  const cell = create('td');
  byId('tokens').append(create('tr', create('td', button), cell, create('td', description)));
  return { name, cell };
});

function markTemplate(template: string, offset = template.length): void {
  const faulty = /^.[\w{}]*/s.exec(template.slice(offset))?.[0] ?? '';
  // The space gives a last empty line its height.
  const rest = `${template.slice(offset + faulty.length)} `;
  byId('marks').replaceChildren(template.slice(0, offset), faulty && create('mark', faulty), rest);
}

function render(): State {
  const state = Object.fromEntries(FIELDS.map((name) => [name, field(name).value])) as State;
  const { faults, output, code, exampleOf } = evaluate(state);
  for (const name of FIELDS) field(name).ariaInvalid = `${faults.some((fault) => fault.field === name)}`;
  markTemplate(state.template, faults[0]?.offset);
  byId('output').textContent = output;
  byId('error').textContent = faults[0]?.message ?? '';
  byId('code').textContent = code;
  for (const syntax of ['strftime', 'eztime'] as const) {
    const { text, isNone } = converted(state.template, syntax);
    byId(syntax).textContent = text;
    byId(syntax).classList.toggle('none', isNone);
  }
  for (const { name, cell } of examples) cell.textContent = exampleOf(name);
  return state;
}

function update(): void {
  history.replaceState(null, '', `#${new URLSearchParams(render())}`);
}

function loadFromUrl(): void {
  const saved = new URLSearchParams(location.hash.slice(1));
  for (const name of FIELDS) field(name).value = saved.get(name) ?? DEFAULTS[name];
  render();
}

byId('zones').append(...['UTC', ...Intl.supportedValuesOf('timeZone')].map((zone) => new Option(zone)));
byId('locales').append(...LOCALES.map((tag) => new Option(tag)));
addEventListener('input', update);
addEventListener('hashchange', loadFromUrl);
loadFromUrl();
