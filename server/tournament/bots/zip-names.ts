import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { CODE_PAGES, foreignWords } from '../../files/code-pages.ts';

const ENTRY_SIGNATURE = 'PK\x01\x02';
/** Where an entry of a zip's directory has its flags, its name's length and its name. */
const ENTRY = { flags: 8, nameLength: 28, name: 46 };
const UTF8_FLAG = 1 << 11;

/** Windows writes a zip's names in a DOS code page. These are the ones that differ from that of its text files. */
const DOS_PAGES: Record<string, string> = {
  'windows-1252': 'cp850',
  'windows-1250': 'cp852',
  'windows-1254': 'cp857',
  'windows-1257': 'cp775',
  'windows-1251': 'cp866',
  'windows-1253': 'cp737',
  'windows-1255': 'cp862',
  'windows-1256': 'cp720',
};

/** The names that are not marked as UTF-8, with one character for each byte, as fflate gives them. */
function unmarkedNames(archive: Buffer): Set<string> {
  const names = new Set<string>();
  const last = archive.length - ENTRY.name;
  for (let at = archive.indexOf(ENTRY_SIGNATURE); at >= 0 && at <= last; ) {
    const end = at + ENTRY.name + archive.readUInt16LE(at + ENTRY.nameLength);
    const marked = archive.readUInt16LE(at + ENTRY.flags) & UTF8_FLAG;
    // The signature may also occur by chance in a file's content. A true entry is followed by another, or by the end.
    const isEntry = archive.toString('latin1', end, end + 2) === 'PK';
    if (isEntry && !marked) names.add(archive.toString('latin1', at + ENTRY.name, end));
    at = archive.indexOf(ENTRY_SIGNATURE, isEntry ? end : at + 1);
  }
  return names;
}

/** The code page in which most of the names are spelt as words of some language. Of equals, it is the likeliest. */
function bestCodePage(names: Buffer): string {
  const fits = CODE_PAGES.map(({ id, spells }) => {
    const page = DOS_PAGES[id] ?? id;
    const text = iconv.decode(names, page);
    const words = foreignWords(text);
    return { page, fit: text.includes('\uFFFD') ? -1 : words.filter(spells).length / Math.max(1, words.length) };
  });
  return fits.reduce((best, other) => (other.fit > best.fit ? other : best)).page;
}

/** Gives a function from each name as fflate reads it to the name that was meant. */
export function zipNameDecoder(archive: Buffer): (name: string) => string {
  const unmarked = unmarkedNames(archive);
  const bytesOf = (name: string): Buffer => Buffer.from(name, 'latin1');
  const coded = [...unmarked].filter((name) => !isUtf8(bytesOf(name)));
  const page = coded.length > 0 ? bestCodePage(bytesOf(coded.join('\n').slice(0, 100_000))) : 'utf8';
  // macOS writes UTF-8 and does not mark it.
  return (name) => (unmarked.has(name) ? iconv.decode(bytesOf(name), isUtf8(bytesOf(name)) ? 'utf8' : page) : name);
}
