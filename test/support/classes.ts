import jsQR from 'jsqr';
import seedrandom from 'seedrandom';
import { highestMean, Position } from '../../shared/model/position.ts';
import { buildScenario } from '../../shared/model/scenario.ts';
import { connect } from './server.ts';

export const HALL = { viewport: { width: 1920, height: 1080 } };
export const OLD_HALL = { viewport: { width: 1024, height: 768 } };

const FIRST = [
  'Amara',
  'Björn',
  'Chen',
  'Dalia',
  'Émile',
  'Farid',
  'Grace',
  'Hiro',
  'Inès',
  'Jamal',
  'Zoë',
  'Олена',
  'ليلى',
];
const LAST = [
  'Okafor',
  'Müller',
  'Wei',
  'Haddad',
  'Núñez',
  'Kowalski',
  'Singh',
  'Rossi',
  'O’Neill',
  'Sato',
  'Vandenberghe',
];

function madeUpName(index) {
  const again = Math.floor(index / (FIRST.length * LAST.length));
  return `${FIRST[index % FIRST.length]} ${LAST[index % LAST.length]}${again ? ` ${again + 1}` : ''}`;
}

/** A class made over the socket: `host` is its socket, and `link` a page's address for it. */
export async function createClass(url, request) {
  const host = await connect(url);
  const { code, hostToken, view } = await host.must('class:create', { title: 'Economics 101', ...request });
  const link = (page) => `${url}/${page}#${page === 'host' ? hostToken : view.projectorToken}`;
  return { host, code, hostToken, link };
}

/** A student on a socket, who mostly tests whoever has most to gain, and does so more often as the rounds go by. */
export async function joinStudent(url, code, index, identity = { name: madeUpName(index) }) {
  const socket = await connect(url);
  const { seatToken } = await socket.must('room:join', { code, ...identity });
  const random = seedrandom.alea(`student ${index}`);
  const care = random();
  const view = async () => (await socket.must('room:resume', { token: seatToken })).view;

  function choose(position, gone, round) {
    const leader = highestMean(position.beliefs, gone);
    const open = position.beliefs.flatMap((_, i) => (position.canTest(i) && !gone[i] ? i : []));
    if (open.length === 0 || random() < (gone.includes(true) ? 0.4 : 0.04)) return ['round:hire', leader];
    const promise = (i) => position.beliefs[i].after(true).mean;
    const careful = random() < care + 0.15 * (round - 2);
    return [
      'round:test',
      careful ? open.toSorted((a, b) => promise(b) - promise(a))[0] : open[Math.floor(random() * open.length)],
    ];
  }

  /** Plays a round to its hire, waiting for each turn in a market. */
  async function play() {
    const { round, scenario, answers, table } = await view();
    const position = new Position(buildScenario(scenario), answers);
    for (let move = answers.length; ; move++) {
      let { turns = [] } = table ?? {};
      while (table) {
        const turned = new Promise((resolve) => socket.once('market:turn', resolve));
        const now = (await view()).table;
        turns = now.turns;
        if (now.firms[now.toMove].you) break;
        await turned;
      }
      const gone = position.beliefs.map((_, i) =>
        turns.some(({ kind, candidate }) => kind === 'hire' && candidate === i),
      );
      const [name, candidate] = choose(position, gone, round);
      const { passed } = await socket.must(name, { round, move, candidate });
      if (name === 'round:hire') return;
      position.learn(candidate, passed);
    }
  }

  return Object.assign(socket, { view, play });
}

/** They join one after another, so that student `i` has seat `i + 1`. */
export async function joinStudents(url, code, count) {
  const students = [];
  for (let i = 0; i < count; i++) students.push(await joinStudent(url, code, i));
  return students;
}

export async function playRound(host, students) {
  const { round } = await host.must('room:start', {});
  await Promise.all(students.map((student) => student.play()));
  await host.next('host:view', (view) => view.round === round && view.phase === 'revealed');
}

/** What a camera would read from the QR code as it is drawn on the page. */
export async function readQr(page) {
  const picture = await page.getByRole('img', { name: /^QR code/ }).screenshot();
  const { pixels, width, height } = await page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]), {
        resizeWidth: 240,
        resizeQuality: 'high',
      });
      const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
      context.drawImage(image, 0, 0);
      const { data, width, height } = context.getImageData(0, 0, image.width, image.height);
      return { pixels: data.join(), width, height };
    },
    [...picture],
  );
  return jsQR(Uint8ClampedArray.from(pixels.split(',')), width, height)?.data;
}

/** Clicks, and gives the download that follows. */
export async function downloadBy(button) {
  const [download] = await Promise.all([button.page().waitForEvent('download'), button.click()]);
  const bytes = Buffer.concat(await (await download.createReadStream()).toArray());
  return { name: download.suggestedFilename(), bytes, text: bytes.toString().replace(/^\ufeff/, '') };
}

/** How far the page runs past the bottom of its window, which nobody in a hall can scroll to. */
export const overflowOf = (page) => page.evaluate(() => document.documentElement.scrollHeight - innerHeight);
