import { number, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

const RUN_STEPS = {
  chances: 'p ← die Chance, Bester der Auswahl zu sein',
  passes: 'Serie ← ⌈log₂(1/q)⌉ mit q = max(p, 1/k′) / 4',
  loop: 'der Reihe nach, solange Tests übrig sind:',
  test: 'teste, und nach einem Erfolg noch einmal',
  moveOn: 'wer durchfällt, ist raus; geh weiter',
  hire: 'ist die Serie voll, stelle ein und höre auf',
  fallback: 'sonst nimm den höchsten Schnitt',
};

export const algorithms: Translation['algorithms'] = {
  title: 'Die Algorithmen des Artikels',
  intro:
    'Es gibt n Kandidaten, und du hast k Ja-Nein-Tests. Wie viel vom Besten ist dir sicher? Sieh dir drei Antworten an, geh ihre Schritte selbst und tritt dann gegen jede auf ihrem eigenen Feld an.',
  source: 'Nach Hoefer, Schewior und Schmand, „Stochastic Probing with Increasing Precision“, IJCAI 2021.',
  all: 'Alle drei Algorithmen',
  watch: 'Zusehen',
  beIt: 'Selbst ausführen',
  playAgainst: (name) => `Gegen ${name} spielen`,
  seeHow: (name) => `So arbeitet ${name}`,
  matchOn: (match, scenario) => `Partie ${match}: ${scenario}.`,
  longRun: (name, share) =>
    `In drei Runden steckt auch Glück. Auf Dauer erzielt ${name} hier ${share} der Aufdeckschranke. Mehr als diese Schranke kann keine Strategie erwarten.`,
  seriesOver: 'Zurück zu den drei Algorithmen',
  back: 'Schritt zurück',
  next: 'Weiter',
  run: 'Schritte abspielen',
  step: 'Schritt',
  stepOf: (step, steps) => `Schritt ${step} von ${steps}`,
  keys: 'Mit ← und → oder einem Presenter blätterst du, die Leertaste spielt ab und hält an.',
  showValues: 'Wahre Werte zeigen',
  newDraw: 'Neu ziehen',
  pseudoCode: 'Pseudocode',
  outOfReach: 'zu groß zum Lösen',
  tooLargeToShow: (candidates, tests) =>
    `Diese Seite zeigt bis zu ${number(candidates)} Kandidaten und ${number(tests)} Tests. Für größere Szenarien gibt es „shortlist explain“ im Terminal.`,
  tooLargeToSolve:
    'Dieses Szenario ist für diesen Algorithmus hier zu groß. Versuche weniger Kandidaten, Tests oder Werte.',
  paperRulesOnly:
    'Hier gelten die Regeln des Artikels: eine Stelle, kostenlose Tests, eine feste Hürde, und niemand scheidet aus.',
  idle: 'Bei höchstens 50 Tests testet ALG_gen nie. Seine eifrige Variante nutzt dieselbe Methode bei jeder Größe.',
  ideaTitle: 'Die Idee',
  weakTitle: 'Wo die Schwächen liegen',

  inBrief: {
    'alg-iid':
      'Für lauter gleichartige Kandidaten. Er geht die Liste durch, lässt jeden beim ersten Fehlschlag fallen und nimmt den Ersten, der etwa log₂ min(n, k + 1) Tests in Folge besteht.',
    'alg-gen':
      'Für ungleiche Kandidaten. Er bildet einen Pool mit hohem erwartetem Maximum und lost daraus eine kleine Auswahl. Dann nimmt er den Ersten, der seine Serie schafft. Wer eher der Beste ist, braucht eine kürzere.',
    sequential:
      'Die beste Strategie, die nie zu einem früheren Kandidaten zurückkehrt, um ihn zu testen. Bei jedem Schritt vergleicht sie, was ein weiterer Test und was das Weitergehen wert ist.',
  },
  ideas: {
    'alg-iid':
      'Jeder bestandene Test halbiert den Rest, also belegen r Erfolge die obersten 1/2ʳ. Der Beste von m Kandidaten ist im Schnitt nicht mehr wert als jemand aus den obersten 1/m. Die Suche nach einer solchen Serie ist günstig: Die Hälfte fällt sofort durch, ein Viertel beim zweiten Test, und so kostet jeder im Schnitt weniger als zwei Tests. Das Budget reicht für etwa k/2 Kandidaten, und mit einer festen Chance schafft es einer von ihnen.',
    'alg-gen':
      'Wer mit Chance p der Beste ist, trägt höchstens so viel bei wie sein eigener oberster Anteil p. Deshalb verlangt ALG_gen eine Serie, die einen solchen Anteil belegt. Das Teilen durch 4 macht frühe Zusagen so selten, dass jeder wahrscheinlich an die Reihe kommt. Die Untergrenze 1/k′ hält die Serien kurz. Jeder kostet etwa zwei Tests, also reicht das Budget fast immer, und eine zufällige Auswahl behält einen festen Anteil am erwarteten Maximum des Pools.',
    sequential:
      'Von allen Zurückgelassenen zählt nur noch der beste Schnitt. Eine Stellung besteht also aus dem aktuellen Kandidaten, seinen Antworten, den übrigen Tests und diesem bisher Besten. Das sind so wenige, dass sich alle ausrechnen lassen, vom letzten Kandidaten rückwärts. Ist der bisher Beste hoch genug, ändert ein Test die Wahl kaum noch und wird besser aufgespart.',
  },
  weaknesses: {
    'alg-iid':
      'Er sieht sich die Verteilungen nie an, und schafft niemand die Serie, lost er, auch unter den Durchgefallenen. Liegen die Werte nah beieinander oder ist jemand klar vorn, kann er weniger erzielen als eine blinde Wahl. Seinem Satz widerspricht das nicht: Der verspricht für gleichartige Kandidaten einen Anteil der Schranke und keinen Sieg über andere Strategien. Stark ist er, wo ein seltener Wert sehr groß ist.',
    'alg-gen':
      'Bei höchstens 50 Tests testet er gar nicht. Bei mehr übergeht er mindestens neun Zehntel eines großen Pools und lässt die meisten Tests verfallen. Seinem Satz widerspricht das nicht: Der verspricht nur einen Anteil, der mit der Größe des Spiels nicht schrumpft. Bei k ≤ 50 bringt schon der höchste Schnitt mindestens 1/51 der Schranke.',
    sequential:
      'Es kann zu niemandem zurück, der später besser aussieht. Wer zurückgehen darf, kann es also schlagen, und die Reihenfolge der Liste zählt. Sein Satz vergleicht es nur mit Strategien, die dieselbe Reihenfolge einhalten. Außerdem braucht es jede Verteilung vollständig und rechnet weit mehr als die beiden anderen.',
  },
  guarantees: {
    'alg-iid':
      'Die Garantie des Artikels: Bei gleichartigen Kandidaten erzielt ALG_iid für wachsende n und k mindestens 1\u00a0−\u00a0e^(−1/4)\u00a0≈\u00a022 % der Aufdeckschranke, bei jeder Verteilung.',
    'alg-gen':
      'Die Garantie des Artikels: ALG_gen erzielt einen festen Anteil der Aufdeckschranke, für alle Verteilungen und alle n und k. Der Anteil ist klein: höchstens das, was die Regel für bis zu 50 Tests sichert, etwa 2 %.',
    'alg-gen-eager': 'Diese Variante stammt von uns und hat keine Garantie.',
    sequential:
      'Die Garantie des Artikels: Dieses Optimum lässt sich in Polynomialzeit berechnen. Auch ALG_iid und ALG_gen halten die Reihenfolge ein, also erzielt es mindestens so viel wie beide.',
  },

  code: {
    'alg-iid': {
      plan: 'Serie r ← ⌈log₂ min(n, k + 1)⌉',
      loop: RUN_STEPS.loop,
      test: RUN_STEPS.test,
      moveOn: RUN_STEPS.moveOn,
      hire: 'nach r Erfolgen in Folge stelle ein und höre auf',
      fallback: 'sonst lose einen von allen n aus',
    },
    'alg-gen': {
      smallBudget: 'bei k ≤ 50 nimm den höchsten Schnitt; fertig',
      pool: 'k ← min(k, n − 1); Pool ← k + 1 Kandidaten, je der, der das erwartete Maximum am meisten hebt',
      subset: 'Auswahl ← k′ zufällige aus dem Pool; k′ ist die größte Zweierpotenz ≤ k/10',
      ...RUN_STEPS,
    },
    'alg-gen-eager': {
      pool: 'Auswahl ← k′ = ⌈k/2⌉ Kandidaten, je der, der das erwartete Maximum am meisten hebt',
      ...RUN_STEPS,
    },
    sequential: {
      plan: 'berechne von hinten den Wert jeder Stellung (Kandidat, Antworten, übrige Tests, bisher Bester)',
      loop: 'für jeden Kandidaten der Reihe nach:',
      weigh: 'Testen ← mittlerer Wert nach der Antwort',
      test: 'ist Testen > Weitergehen, teste und vergleiche neu',
      moveOn: 'sonst Bester ← max(Bester, Schnitt); geh weiter',
      fallback: 'nimm den höchsten Schnitt',
    },
  },

  says: {
    start: (name, candidates, tests) =>
      `${name} hat n = ${number(candidates)} Kandidaten und k = ${number(tests)} Tests und muss einen einstellen. Ein Test fragt, ob der verborgene Wert im oberen Teil dessen liegt, was noch möglich ist.`,
    run: (candidates, tests, seen, passes, share) =>
      `Das Ziel ist der Beste von min(${candidates}, ${tests} + 1) = ${seen} Kandidaten, also die obersten 1/${seen}. Dafür braucht es r = ${passes} Erfolge in Folge; sie belegen die obersten ${share}.`,
    solved: (value) =>
      `Vor dem ersten Test rechnet der Bot aus, was jede Stellung wert ist: den erwarteten Wert seiner Wahl bei perfektem Weiterspielen. Der Anfang ist ${value} wert.`,
    largeBudget: (tests) => `Er hat ${number(tests)} Tests, also mehr als 50, und bildet deshalb einen Pool.`,
    poolStarts: (name, maximum, _size) =>
      `Der Pool beginnt mit dem höchsten Schnitt: ${name}, mit ${maximum}. Sein erwartetes Maximum ist das Mittel seines besten wahren Werts.`,
    poolGrows: (name, maximum, size) =>
      `Dazu kommt stets, wer das erwartete Maximum am meisten hebt. Nummer ${size} ist ${name}, und es liegt jetzt bei ${maximum}.`,
    poolFull: 'Der Pool ist voll.',
    subset: (size, tests) =>
      `Er lost k′ = ${size} aus dem Pool und testet nur diese. Bei etwa zwei Tests pro Kopf gehen seine ${tests} Tests selten aus.`,
    chances: (name, chance) =>
      `Er berechnet für jeden die Chance p, den höchsten Wert der Auswahl zu haben. Bei Gleichstand zählt der Frühere. Vorn liegt ${name}, mit ${chance}.`,
    passes: (name, chance, size, asked, passes, proved) =>
      `${name} muss zu den obersten q = max(${chance}, 1/${size}) / 4 = ${asked} gehören. Die kürzeste Serie dafür hat ${passes} Erfolge und belegt die obersten ${proved}.`,
    passed: 'Die Antwort: bestanden.',
    failed: 'Die Antwort: durchgefallen.',
    trueValue: (value) => `Der wahre Wert ist ${value}.`,
  },

  legend: { averages: 'Felder zeigen den Schnitt.', pool: 'Pool', subset: 'Auswahl' },
  figure: {
    strip: (name) => `${name}: was noch möglich ist`,
    proves: (share, mean) => `Die Serie belegt die obersten ${share}, Schnitt ${mean} ↑`,
    testsUsed: 'Verbrauchte Tests',
    usualTests: (met) => `Üblich für ${plural(met, 'Kandidaten', 'Kandidaten')}`,
    growth: 'Das erwartete Maximum des Pools, nach seiner Größe',
    members: (from, to, size) => (to - from + 1 === size ? 'Auswahl' : `Auswahl, ${from}–${to} von ${size}`),
    chance: 'Chance (p)',
    asked: 'Oberste q',
    passes: 'Serie',
    onlyBest:
      'Der Bot trifft die Kandidaten der Reihe nach und kann am Ende jeden nehmen. Von den Zurückgelassenen muss er sich nur den besten Schnitt merken.',
    best: 'Bisher Bester',
    testing: (name) => `${name} testen`,
    movingOn: 'Weitergehen',
    up: '▲ testen',
    down: '▼ weitergehen',
    axis: 'Gewinn des Tests, nach bisher Bestem',
    paysUpTo: (best) => `Liegt der bisher Beste über etwa ${best}, lohnt der Test nicht mehr.`,
    neverPays: 'Der Test lohnt nicht, egal wie gut der bisher Beste ist.',
    howToRead: 'Die Linie zeigt den bisher Besten. Weist ihr Balken nach oben, lohnt ein Test.',
  },

  compare: {
    title: 'Der Ertrag im Schnitt',
    blind: 'Blinde Wahl',
    bound: 'Aufdeckschranke',
    guarantee: 'Garantie',
    candidates: 'Kandidaten, n',
    tests: 'Tests, k',
    share: (share) => `Das sind ${share} der Aufdeckschranke.`,
    shareAtLeast: (share) => `Das sind mindestens ${share} der Aufdeckschranke.`,
    belowBlind: 'Hier ist das weniger als bei blinder Wahl.',
    sampled: 'Der Wert ist über eine Stichprobe von Auswahlen gemittelt.',
    noGuarantee:
      'Für dieses Szenario gilt sie nicht, weil die Kandidaten ungleich sind oder die Tests nicht halbieren.',
    boundIs:
      'Die Aufdeckschranke erzielt, wer k + 1 wahre Werte direkt sieht und den besten nimmt. Mit k Tests lässt sie sich nicht übertreffen.',
  },

  ask: {
    whereToStart:
      'Du bist der Algorithmus. Du triffst die Kandidaten der Reihe nach und darfst jeden ungetestet übergehen. Was tust du zuerst?',
    run: (candidates, tests) =>
      `Du bist der Algorithmus, mit n = ${candidates} Kandidaten und k = ${tests} Tests. Wie viele Erfolge in Folge verlangst du?`,
    passes: (name, chance, size) =>
      `Die Auswahl hat k′ = ${size} Mitglieder, und ${name} ist mit Chance p = ${chance} am besten. Wie viele Erfolge verlangst du?`,
    move: 'Was tut der Algorithmus jetzt?',
    test: (name) => `${name} testen`,
    testAgain: (name) => `${name} erneut testen`,
    hire: (name) => `${name} nehmen`,
    hireLeader: 'Höchsten Schnitt nehmen',
    hireByLot: 'Auslosen',
    right: 'Richtig.',
    wrong: 'Nicht ganz.',
    passed: (name) => `${name} besteht.`,
    failed: (name) => `${name} fällt durch.`,
    hired: (name) => `Die Wahl fällt auf ${name}.`,
    done: (right, steps) => `${right} von ${steps} Schritten hattest du auf Anhieb richtig.`,
    again: 'Mit neuer Ziehung versuchen',
  },
};
