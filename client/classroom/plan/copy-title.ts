const LONGEST_TITLE = 120;

/**
 * A title for a copy that is not among the `taken` ones. "Homework 3" becomes "Homework 4". A longer number is a course's
 * number or a year, so "Economics 101" becomes "Economics 101 (2)".
 */
export function titleForCopy(original: string, taken: readonly string[]): string {
  const [, start, digits, end] = /^(.*[\s(#])(\d{1,2})(\)?)$/s.exec(original) ?? ['', `${original} (`, '1', ')'];
  for (let number = Number(digits) + 1; ; number++) {
    const ending = `${String(number).padStart(digits.length, '0')}${end}`;
    const cut = start.length + ending.length - LONGEST_TITLE;
    const title = `${cut > 0 ? `${start.slice(0, -cut - 2)}${start.slice(-2)}` : start}${ending}`;
    if (title !== original && !taken.includes(title)) return title;
  }
}
