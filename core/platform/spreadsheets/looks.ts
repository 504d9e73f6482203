/** The formatting that people use to say something about a cell. */
export interface Look {
  struck?: boolean;
  red?: boolean;
  filled?: boolean;
}

/** The colours that Excel's files name by number, unless they bring their own. */
export const STANDARD_PALETTE: readonly string[] = `
  000000 FFFFFF FF0000 00FF00 0000FF FFFF00 FF00FF 00FFFF 000000 FFFFFF FF0000 00FF00 0000FF
  FFFF00 FF00FF 00FFFF 800000 008000 000080 808000 800080 008080 C0C0C0 808080 9999FF 993366
  FFFFCC CCFFFF 660066 FF8080 0066CC CCCCFF 000080 FF00FF FFFF00 00FFFF 800080 800000 008080
  0000FF 00CCFF CCFFFF CCFFCC FFFF99 99CCFF FF99CC CC99FF FFCC99 3366FF 33CCCC 99CC00 FFCC00
  FF9900 FF6600 666699 969696 003366 339966 003300 333300 993300 993366 333399 333333`
  .trim()
  .split(/\s+/);

/** Takes `RRGGBB`, with or without `#` or opacity before it. Anything else is black. */
function channels(colour = ''): number[] {
  const hex = /[\da-f]{6}$/i.exec(colour)?.[0] ?? '000000';
  return [...Buffer.from(hex, 'hex')];
}

export function isRed(colour: string | undefined): boolean {
  const [red = 0, green = 0, blue = 0] = channels(colour);
  return red >= 128 && Math.max(green, blue) < red * 0.55 && green - blue < 50;
}

/** White and greys are not colours here: they stripe rows and shade headers. */
export function isColoured(colour: string | undefined): boolean {
  const values = channels(colour);
  return Math.max(...values) - Math.min(...values) > 15;
}

/** A cell counts as struck, or red, if any part of its text is. */
export const withPart = (cell: Look = {}, part: Look = {}): Look => ({
  struck: cell.struck || part.struck,
  red: cell.red || part.red,
  filled: cell.filled || part.filled,
});
