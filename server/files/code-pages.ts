/** An encoding that files do not declare, and how text in it is spelt. */
export interface CodePage {
  id: string;
  label: string;
  /** What chardet calls it. */
  detectedAs: string[];
  /** Whether a word with letters beyond ASCII could be one of a language that uses this encoding. */
  spells(word: string): boolean;
}

/** A capital in mid-word is the commonest sign of a wrong code page. McÉvoy and DíAngelo pay for it with a question. */
const ODD_CASE = /\p{Ll}(?![A-Z])\p{Lu}|\p{Lu}{2}\p{Ll}/u;

/** Latin words take all their accented letters from one language's alphabet. */
function latin(...alphabets: string[]): CodePage['spells'] {
  return (word) => {
    const accented = [...word.replaceAll('İ', 'ı').toLowerCase().replace(/[a-z]/g, '')];
    if (accented.length > 1 && accented.length === word.length) return false;
    return !ODD_CASE.test(word) && alphabets.some((letters) => accented.every((letter) => letters.includes(letter)));
  };
}

function script(pattern: RegExp): CodePage['spells'] {
  return (word) => pattern.test(word) && !ODD_CASE.test(word);
}

// Icelandic is absent on purpose: its ð, ý and þ are also Turkish ğ, ı and ş, so such a file gets a question.
const inWesternAlphabet = latin(
  'äöüßé',
  'àâæçéèêëîïôœùûüÿ',
  'áéíñóúü',
  'áàâãçéêíóôõú',
  'àèéìòù',
  'æøåé',
  'åäöéšž',
  'àçèéíïòóú',
);

/** Western letters where no Western language puts them: Petrović and Kamiński, read as Petroviæ and Kamiñski. */
const MISPLACED = /æ$|ñ(?![aeiouáéíóú])|õ(?!e)|[ìù].|ã(?![oe]|$)|^è.|è[aeiouk]|[aeo]è$|iè$/i;

function western(word: string): boolean {
  return inWesternAlphabet(word) && !MISPLACED.test(word);
}

/** A word may mix the accents of several Western languages. That counts only where nothing else fits. */
export const looselyWestern = latin('àáâãäåæçèéêëìíîïñòóôõöøùúûüÿœßšž');

/** The likeliest first. */
export const CODE_PAGES: CodePage[] = [
  { id: 'windows-1252', label: 'Western European', detectedAs: ['ISO-8859-1'], spells: western },
  {
    id: 'windows-1250',
    label: 'Central European',
    detectedAs: ['ISO-8859-2'],
    spells: latin('ąćęłńóśźż', 'áčďéěíňóřšťúůýž', 'áäčďéíĺľňóôŕšťúýž', 'áéíóöőúüű', 'čćđšž', 'ăâîşţ'),
  },
  { id: 'windows-1254', label: 'Turkish', detectedAs: ['ISO-8859-9'], spells: latin('âçğıöşü') },
  { id: 'windows-1257', label: 'Baltic', detectedAs: [], spells: latin('ąčęėįšųūž', 'āčēģīķļņšūž', 'äõöüšž') },
  { id: 'macintosh', label: 'Western European, Mac', detectedAs: [], spells: western },
  { id: 'windows-1251', label: 'Cyrillic', detectedAs: [], spells: script(/^[а-яёіїєґўјљњђћџ]+$/iu) },
  { id: 'windows-1253', label: 'Greek', detectedAs: ['ISO-8859-7'], spells: script(/^(?!.*(ς.|σ$))[Ά-ώ]+$/u) },
  { id: 'windows-1255', label: 'Hebrew', detectedAs: ['ISO-8859-8'], spells: script(/^[א-ת]+$/u) },
  { id: 'windows-1256', label: 'Arabic', detectedAs: ['ISO-8859-6'], spells: script(/^\p{sc=Arabic}+$/u) },
  { id: 'gb18030', label: 'Chinese, simplified', detectedAs: [], spells: script(/^[一-鿿]+$/u) },
  { id: 'big5', label: 'Chinese, traditional', detectedAs: [], spells: script(/^[一-鿿]+$/u) },
  { id: 'shift_jis', label: 'Japanese', detectedAs: [], spells: script(/^[一-鿿ぁ-ヿ々]+$/u) },
  { id: 'euc-kr', label: 'Korean', detectedAs: [], spells: script(/^[가-힣]+$/u) },
];

/** Signs that people type between words. Inside a word, they are letters of some other code page. */
const SIGNS =
  /(?<!\p{L})[€£¥§°«“„‘¿¡](?![a-z])|[€£°»”“’…](?!\p{L})|(?<!\p{L})[–—·•½¼¾](?!\p{L})|(?<=(?<!\p{L})\p{L})’|’(?=s\b)|[\s・]/gu;

/** The words of a text that hold anything beyond ASCII. */
export function foreignWords(text: string): string[] {
  return text
    .replace(SIGNS, ' ')
    .split(/[^A-Za-z\P{ASCII}]+/u)
    .filter((word) => /\P{ASCII}/u.test(word));
}
