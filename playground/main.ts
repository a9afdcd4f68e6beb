// Everything is put on the page as text, never as markup.
import { listTokens, type Syntax } from 'eztime';
import { type Answer, evaluate, type State, SYNTAXES, spellingIn } from './evaluate.js';

const DEFAULTS: State = {
  template: ':day_name the :day:ordinal of :month_name, %-l:%M%P %Z',
  syntax: 'mixed',
  until: '',
  now: '',
  example: '',
  text: '',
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
  const syntax = field('syntax').value as Syntax;
  const spelling = syntax === 'mixed' ? name : spellingIn(name, syntax);
  const runsOn = spelling.startsWith(':') && /^\w/.test(editor.value.slice(end));
  editor.setRangeText(runsOn ? `:{${spelling.slice(1)}}` : spelling, start, end, 'end');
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

function show(id: string, { text, isNone }: Answer): void {
  byId(id).textContent = text;
  byId(id).classList.toggle('none', isNone);
}

function templateButton(template: string): HTMLElement {
  const button = create('button', template);
  button.addEventListener('click', () => {
    field('template').value = template;
    field('template').focus();
    update();
  });
  return button;
}

function render(): State {
  const state = Object.fromEntries(FIELDS.map((name) => [name, field(name).value])) as State;
  const { faults, output, advice, code, inferred, readBack, convertedTo, exampleOf } = evaluate(state);
  for (const name of FIELDS) field(name).ariaInvalid = `${faults.some((fault) => fault.field === name)}`;
  markTemplate(state.template, faults[0]?.offset);
  byId('output').textContent = output;
  byId('error').textContent = faults[0]?.message ?? '';
  byId('code').textContent = code;
  byId('advice').textContent = advice;
  field('text').placeholder = output;
  show('read', readBack);
  byId('inferred').replaceChildren(
    ...(typeof inferred === 'string' ? [inferred] : inferred.map(templateButton)),
  );
  for (const syntax of SYNTAXES) show(syntax, convertedTo(syntax));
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

for (const syntax of SYNTAXES) {
  byId('syntax').append(new Option(syntax));
  byId('conversions').append(create('dt', syntax), Object.assign(create('dd'), { id: syntax }));
}
byId('zones').append(...['UTC', ...Intl.supportedValuesOf('timeZone')].map((zone) => new Option(zone)));
byId('locales').append(...LOCALES.map((tag) => new Option(tag)));
addEventListener('input', update);
addEventListener('hashchange', loadFromUrl);
loadFromUrl();
