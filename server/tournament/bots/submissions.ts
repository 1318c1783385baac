import { mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { unzipSync } from 'fflate';
import { messageOf, ShortlistError } from '../../../shared/errors.ts';
import { tooManyBytes } from '../../files/limits.ts';
import { languageOf } from './bot-file.ts';
import { type Placed, separateCanvasFiles } from './canvas-names.ts';
import { botFileAt, type FoundBots, HIDDEN_NAME, HIDDEN_REASON } from './find-bots.ts';
import { hasMove, moduleOf, modulesImportedBy } from './helpers.ts';
import { newScratchFolder } from './scratch-folder.ts';
import { zipNameDecoder } from './zip-names.ts';

const ARCHIVE_LIMITS = { files: 20_000, bytes: 200_000_000, depth: 3 };
const LIBRARY_FOLDERS = /^(node_modules|venv|site-packages)$/;
/** An archive's headers and names come on top of its contents. */
const LARGEST_ARCHIVE = ARCHIVE_LIMITS.bytes + 20_000_000;

/** Finds the modules and Python files at any depth of a folder or a zip. Every other entry is listed with a reason. */
export function submissionsAt(source: string): FoundBots {
  const search = new SubmissionSearch(source);
  try {
    search.searchFolder(statSync(source).isDirectory() ? source : search.unpack(source, ''), '', 0);
  } catch (error) {
    const cause =
      (error as NodeJS.ErrnoException).code === 'ENOENT' ? 'there is no such folder or zip' : messageOf(error);
    throw new ShortlistError('invalid', `Cannot read submissions from ${source}: ${cause}.`);
  }
  return search.finish();
}

class SubmissionSearch {
  private readonly found: FoundBots = { files: [], skipped: [] };
  private readonly unpacked = { files: 0, bytes: 0 };
  private readonly code: (Placed & { owner: string })[] = [];

  constructor(private readonly source: string) {}

  /** `owner` is the folder's path below the source, and `archives` counts the zips inside it that hold the folder. */
  searchFolder(folder: string, owner: string, archives: number): void {
    const entries = readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
    if (entries.length === 0) this.skip(owner, 'it is empty');
    const placed = separateCanvasFiles(
      folder,
      entries.filter((entry) => entry.isFile()).map(({ name }) => name),
    );
    for (const entry of entries) {
      const [path, inner] = [join(folder, entry.name), join(owner, entry.name)];
      try {
        if (HIDDEN_NAME.test(entry.name)) this.skip(inner, HIDDEN_REASON);
        else if (LIBRARY_FOLDERS.test(entry.name)) this.skip(inner, 'it holds installed packages');
        else if (entry.isDirectory()) this.searchFolder(path, inner, archives);
        else if (!entry.isFile()) this.skip(inner, 'it is a link or a device');
        else if (/\.zip$/i.test(path)) {
          if (archives < ARCHIVE_LIMITS.depth) this.searchFolder(this.unpack(path, inner), inner, archives + 1);
          else this.skip(inner, `zips are opened only ${ARCHIVE_LIMITS.depth} deep`);
        } else if (!languageOf(path)) this.skip(inner, 'it is not a JavaScript, TypeScript or Python file');
        else this.code.push({ path, aliases: [], ...placed.get(entry.name), owner: inner });
      } catch (error) {
        this.skip(inner, `it cannot be read (${messageOf(error)})`);
      }
    }
  }

  /** Enters the code that was found. That has to wait for the end, because a file may import one from another folder. */
  finish(): FoundBots {
    const imported = new Set(this.code.flatMap(({ path }) => modulesImportedBy(path)));
    for (const { path, aliases, owner } of this.code) {
      try {
        const isHelper = [path, ...aliases].some((name) => imported.has(moduleOf(name))) && !hasMove(path);
        if (isHelper) this.skip(owner, 'another file imports it, and it has no move function');
        else this.found.files.push({ ...botFileAt(path, 'submission', join(this.source, owner)), owner });
      } catch (error) {
        this.skip(owner, `it cannot be read (${messageOf(error)})`);
      }
    }
    return this.found;
  }

  /** Unpacks a zip into a new folder, which is removed when the process ends. */
  unpack(archive: string, owner: string): string {
    if (statSync(archive).size > LARGEST_ARCHIVE) throw tooManyBytes(ARCHIVE_LIMITS.bytes, 'it is larger than');
    const { unpacked } = this;
    const before = { ...unpacked };
    // fflate never writes more than an entry's stated size, so that size can be trusted as a limit.
    const filter = ({ originalSize, size }: { originalSize: number; size: number }): boolean => {
      unpacked.bytes += Math.max(originalSize, size);
      if (++unpacked.files <= ARCHIVE_LIMITS.files && unpacked.bytes <= ARCHIVE_LIMITS.bytes) return true;
      Object.assign(unpacked, before);
      const subject = before.files > 0 ? 'with the zips before it, it' : 'it';
      throw new Error(
        `${subject} unpacks to more than ${ARCHIVE_LIMITS.files} files or ${ARCHIVE_LIMITS.bytes / 1e6} MB`,
      );
    };
    const packed = readFileSync(archive);
    const files = unzipSync(packed, { filter });
    const decode = zipNameDecoder(packed);
    const folder = newScratchFolder();
    for (const [name, bytes] of Object.entries(files)) {
      const parts = decode(name)
        .split(/[\\/]/)
        .map((part) => part.replace(/[<>:"|?*\p{Cc}]/gu, '-'));
      try {
        if (parts.includes('..')) throw new Error('its path leads out of the zip');
        const path = join(folder, ...parts);
        const isFolder = parts.at(-1) === '';
        mkdirSync(isFolder ? path : dirname(path), { recursive: true });
        // Two names may differ only in case, which Windows and macOS do not tell apart. Neither may replace the other.
        if (!isFolder) writeFileSync(path, bytes, { flag: 'wx' });
      } catch (error) {
        this.skip(join(owner, parts.join('/').replaceAll('..', '…')), `it cannot be unpacked (${messageOf(error)})`);
      }
    }
    return folder;
  }

  private skip(owner: string, reason: string): void {
    this.found.skipped.push({ path: join(this.source, owner), reason });
  }
}
