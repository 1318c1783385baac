import { isUtf8 } from 'node:buffer';
import chardet from 'chardet';
import iconv from 'iconv-lite';
import type { Question } from '../../shared/classroom/reading.ts';
import { CODE_PAGES, type CodePage, foreignWords, looselyWestern } from './code-pages.ts';
import { type Inquiry, OpenQuestion, quote, refuse } from './inquiry.ts';
import { occurrences } from './limits.ts';

const BYTE_ORDER_MARKS = {
  fffe0000: 'utf-32le',
  '0000feff': 'utf-32be',
  fffe: 'utf-16le',
  feff: 'utf-16be',
  efbbbf: 'utf-8',
};

const OTHER_FORMATS = {
  d0cf11e0: 'an old or password-protected Office file',
  '25504446': 'a PDF',
  '7b5c7274': 'a rich text file',
  '89504e47': 'a picture',
  ffd8ff: 'a picture',
  '1f8b': 'a compressed file',
};

const SAMPLE_BYTES = 20_000;
/** chardet is trusted on a text with this many different letters, and with this lead on its scale of 100. */
const FEWEST_LETTERS = 20;
const CLEAR_LEAD = 60;

/** A file's text with `\n` line ends, whatever its encoding. */
export function decodeText(bytes: Buffer, inquiry: Inquiry): string {
  const format = byPrefix(OTHER_FORMATS, bytes);
  if (format) refuse(`is ${format}. Save it as xlsx or CSV.`);
  const encoding = inquiry.answers.encoding ?? unicodeForm(bytes) ?? guessCodePage(bytes, inquiry);
  if (!iconv.encodingExists(encoding) || /^(base64|hex|binary)$/i.test(encoding)) {
    refuse(`${quote(encoding)} is no known encoding. Try utf-8 or windows-1252.`);
  }
  if (inquiry.answers.encoding && !isUtf8(bytes)) inquiry.settle(encodingQuestion(bytes, readings(bytes)), encoding);
  const text = iconv.decode(bytes, encoding).replace(/\r\n?/g, '\n');
  const damaged = text.indexOf('\uFFFD');
  if (damaged >= 0) refuse(`line ${lineAt(text, damaged)}: a character is damaged, or is not ${encoding}. Retype it.`);
  if (text.trim() === '') refuse('is empty');
  return withoutCodeFence(text);
}

export function lineAt(text: string, index: number): number {
  return occurrences(text.slice(0, index), '\n') + 1;
}

function byPrefix(table: Record<string, string>, bytes: Buffer): string | undefined {
  const start = bytes.toString('hex', 0, 4);
  return Object.entries(table).find(([prefix]) => start.startsWith(prefix))?.[1];
}

function unicodeForm(bytes: Buffer): string | undefined {
  const marked = byPrefix(BYTE_ORDER_MARKS, bytes);
  if (marked) return marked;
  // Without its mark, UTF-16 still shows as a zero in every other byte.
  const start = bytes.subarray(0, 1000);
  const [even, odd] = [0, 1].map((side) => start.filter((byte, i) => byte === 0 && i % 2 === side).length);
  if (Math.abs(even - odd) > start.length / 5) return odd > even ? 'utf-16le' : 'utf-16be';
  if (start.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > 2 + start.length / 20) {
    refuse('is not text. Save it as xlsx or CSV.');
  }
  if (isUtf8(bytes)) return 'utf-8';
  // Mostly UTF-8 with a stray byte: any code page would garble the rest, so decoding goes on to name the line.
  const letters = bytes.toString('utf8', 0, SAMPLE_BYTES).match(/[À-ſ]|\uFFFD/g) ?? [];
  const sound = letters.filter((letter) => letter !== '\uFFFD').length;
  return sound > 0 && sound >= letters.length / 2 ? 'utf-8' : undefined;
}

interface Reading {
  page: CodePage;
  words: string[];
  /** The share of the words that are spelt as in a language of the code page. */
  fit: number;
}

/** The lines that are not plain ASCII, as far as the sample goes. */
function foreignLines(bytes: Buffer): Buffer {
  let sample = '';
  for (const [line] of bytes.toString('latin1').matchAll(/[^\r\n]+/g)) {
    if (/\P{ASCII}/u.test(line)) sample += `${line.slice(0, SAMPLE_BYTES)}\n`;
    if (sample.length > SAMPLE_BYTES) break;
  }
  return Buffer.from(sample, 'latin1');
}

/** The different texts that the bytes could be, best spelt first. */
function readings(bytes: Buffer): Reading[] {
  const sample = foreignLines(bytes);
  return CODE_PAGES.map((page) => {
    const words = [...new Set(foreignWords(iconv.decode(sample, page.id)))];
    return { page, words, fit: words.length === 0 ? 1 : words.filter(page.spells).length / words.length };
  })
    .sort((a, b) => b.fit - a.fit)
    .filter(({ words }, i, all) => all.findIndex((other) => `${other.words}` === `${words}`) === i)
    .filter(({ words }) => !words.some((word) => word.includes('\uFFFD')));
}

function guessCodePage(bytes: Buffer, inquiry: Inquiry): string {
  const all = readings(bytes);
  const chosen = evidentReading(all, foreignLines(bytes));
  const question = encodingQuestion(bytes, all);
  if (!chosen) throw new OpenQuestion(question, 'Save the file as UTF-8.');
  inquiry.settle(question, chosen.page.id);
  if (chosen.words.length > 0) {
    inquiry.notes.push(`The file is not UTF-8, and was read as ${chosen.page.label}. Check ${quote(chosen.words[0])}.`);
  }
  return chosen.page.id;
}

function evidentReading(all: Reading[], sample: Buffer): Reading | undefined {
  const fitting = all.filter(({ fit }) => fit === 1);
  const western = all.find(({ page }) => page === CODE_PAGES[0]);
  if (fitting.length === 0) return western?.words.every(looselyWestern) ? western : undefined;
  if (fitting.length === 1 || fitting[0] === western) return fitting[0];
  if (new Set(fitting[0].words.join('').match(/\P{ASCII}/gu)).size < FEWEST_LETTERS) return undefined;
  const matches = chardet.analyse(sample);
  const confidenceIn = ({ page }: Reading): number =>
    matches.find(({ name }) => name.toLowerCase() === page.id || page.detectedAs.includes(name))?.confidence ?? 0;
  const [first, second] = fitting.toSorted((a, b) => confidenceIn(b) - confidenceIn(a));
  return confidenceIn(first) - confidenceIn(second) >= CLEAR_LEAD ? first : undefined;
}

function encodingQuestion(bytes: Buffer, all: Reading[]): Question {
  const text = bytes.toString('latin1').replace(/\r\n?/g, '\n');
  return {
    setting: 'encoding',
    message: `Line ${lineAt(text, text.search(/\P{ASCII}/u))} is not UTF-8. Which encoding spells it rightly?`,
    options: all.map(({ page, words }) => ({
      value: page.id,
      label: page.label,
      example: words.slice(0, 4).join(', ').slice(0, 60),
    })),
  };
}

/** Text copied from a chat or a README keeps its fence. Its lines stay, so that line numbers hold. */
function withoutCodeFence(text: string): string {
  const body = text.trimEnd();
  if (!body.trimStart().startsWith('```') || !body.endsWith('```')) return text;
  return body.slice(0, -3).replace(/```.*/, '');
}
