import colourNames from 'color-name';
import { isColoured, isRed, type Look } from './looks.ts';
import type { Attributes } from './xml.ts';

export type HtmlLook = Look & { hidden?: boolean };

/** Declarations by selector. Only a tag, a class, or a tag with a class, is ever looked up. */
export type Rules = Map<string, string>;

const NAMED = new Map(Object.entries(colourNames));

export function addRules(rules: Rules, css: string): void {
  for (const rule of css
    .toLowerCase()
    .replace(/<!--|-->|\/\*[^*]*\*\//g, '')
    .split('}')) {
    const [selectors = '', declarations] = rule.split('{');
    for (const selector of declarations ? selectors.split(',') : []) {
      rules.set(
        selector.trim(),
        `${rules.get(selector.trim()) ?? ''};${declarations}`.slice(-2000),
      );
    }
  }
}

function hexOf(value: string): string | undefined {
  const hex = /#([\da-f]{6}|[\da-f]{3})|^([\da-f]{6})$/.exec(value)?.[0].replace('#', '');
  if (hex) return hex.length === 3 ? hex.replace(/./g, '$&$&') : hex;
  const channels =
    /rgba?\(\s*(\d+)[, ]+(\d+)[, ]+(\d+)/.exec(value)?.slice(1).map(Number) ??
    value
      .split(' ')
      .map((word) => NAMED.get(word))
      .find(Boolean);
  return channels && Buffer.from(channels).toString('hex');
}

export function lookOfElement(
  tag: string,
  attributes: Attributes,
  parent: HtmlLook,
  rules: Rules,
): HtmlLook {
  const { class: classes = '', style, color, bgcolor, hidden } = attributes;
  const look = { ...parent };
  if (['s', 'strike', 'del'].includes(tag)) look.struck = true;
  if (hidden !== undefined) look.hidden = true;
  const declarations = [
    color && `color:${color}`,
    bgcolor && `background:${bgcolor}`,
    rules.get(tag),
    ...classes
      .toLowerCase()
      .split(/\s+/, 20)
      .flatMap((name) => [rules.get(`.${name}`), rules.get(`${tag}.${name}`)]),
    style,
  ];
  for (const declaration of declarations.filter(Boolean).join(';').toLowerCase().split(';')) {
    const [name = '', value = ''] = declaration.split(':').map((part) => part.trim());
    if (name === 'color') look.red = isRed(hexOf(value));
    else if (/^background(?:-color)?$/.test(name) && hexOf(value))
      look.filled = isColoured(hexOf(value));
    else if (name.startsWith('text-decoration') && value.includes('line-through'))
      look.struck = true;
    else if (name === 'text-line-through' && value !== 'none') look.struck = true;
    else if (name === 'display' && value.startsWith('none')) look.hidden = true;
  }
  return look;
}
