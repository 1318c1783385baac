import type { Translation } from '../translation.ts';

export const bots: Translation['bots'] = {
  'alg-iid': {
    name: 'ALG_iid',
    description:
      'Geht die Liste durch und stellt den Ersten ein, der mehrere Tests in Folge besteht. Er liest keinen Lebenslauf und wählt zufällig, wenn es niemand schafft.',
  },
  'alg-gen': {
    name: 'ALG_gen',
    description:
      'Wählt einen starken Pool, zieht einige daraus und verlangt von jedem eine Serie bestandener Tests. Seine Garantie gilt großen Suchen, deshalb nimmt er bei höchstens 50 Tests ungeprüft den besten Lebenslauf.',
  },
  'alg-gen-eager': {
    name: 'Eifriger ALG_gen',
    description:
      'Nutzt die Methode von ALG_gen bei jeder Größe, mit halb so vielen Kandidaten, wie es Tests gibt. Er nimmt den Ersten, der seine Serie schafft, sonst den besten Schnitt.',
  },
  sequential: {
    name: 'Sequenzielles Optimum',
    description:
      'Trifft die Kandidaten der Reihe nach und testet nie einen früheren. Innerhalb dieser Regel ist es perfekt: Es weiß genau, wann es nachhakt und wann es weitergeht.',
  },
  lookahead: {
    name: 'Vorausschau',
    description:
      'Reiht die aussichtsreichsten Kandidaten auf und plant einen perfekten Durchgang. Mit den Antworten plant sie neu und kommt so bei jeder Größe nah an perfektes Spiel.',
  },
  optimal: {
    name: 'Optimum',
    description:
      'Hat jede erreichbare Stellung durchgerechnet und macht immer den besten Zug. Im Schnitt schlägt es niemand, aber es spielt nur Spiele, die klein genug zum Lösen sind.',
  },
  rival: {
    name: 'Rivale',
    description:
      'Ist für Märkte gebaut und liest die Antworten anderer Firmen daran ab, wen sie erneut testen. Er greift früh zu, wenn Warten seinen Favoriten gefährdet.',
  },
  blind: {
    name: 'Blind',
    description:
      'Nimmt den besten Lebenslauf ohne einen einzigen Test. Was du darüber hinaus erzielst, waren deine Tests wert.',
  },
  random: {
    name: 'Zufall',
    description: 'Verwendet jeden Test auf einen zufälligen Kandidaten. Dann nimmt er, wer am besten aussieht.',
  },
};

export const scenarios: Translation['scenarios'] = {
  'safe-or-long-shot': {
    name: 'Sichere Bank oder Wagnis',
    story: 'Bei zwei Bewerbungen weißt du, woran du bist. Drei könnten ein Reinfall sein oder dein bester Griff.',
    lesson: 'Teste dort, wo die Antwort dich umstimmen könnte: bei der breitesten Streuung, nicht beim besten Schnitt.',
    candidates: [
      ['Der Routinier', 'Zwölf solide Jahre in derselben Stelle'],
      ['Die Interne', 'Kennt die Firma, und die Firma kennt sie'],
      ['Der Absolvent', 'Bestnoten, keine Erfahrung'],
      ['Die Quereinsteigerin', 'Ein Star in einem anderen Fach'],
      ['Der Gründer', 'Zwei Start-ups, beide Geschichte'],
    ],
  },
  'two-candidates': {
    name: 'Zwei im Finale',
    story: 'Zwei im Finale und vier mögliche Werte. Bei drei Tests lässt sich der beste Plan im Kopf finden.',
    lesson: 'Lass jede Antwort den nächsten Test bestimmen, dann finden drei immer den Besseren der beiden.',
    candidates: [['Finalistin', 'Vier Werte, alle gleich wahrscheinlich']],
  },
  'eight-alike': {
    name: 'Acht ähnliche Bewerbungen',
    story: 'Acht Leute haben fast denselben Lebenslauf geschickt. Nur Tests können sie unterscheiden.',
    lesson: 'Gib nicht jedem einen Test. Lass fallen, wer durchfällt, und verlange mehr von denen, die bestehen.',
    candidates: [['Person', 'Irgendwo zwischen 1 und 100']],
  },
  'rare-star': {
    name: 'Ein seltener Star',
    story: 'Die meisten dieser zwölf sind Durchschnitt. Eine von fünfundzwanzig Personen ist zehn andere wert.',
    lesson: 'Liegt der Gewinn ganz am Rand, sagt ein bestandener Test wenig. Nur eine Serie findet einen Star.',
    candidates: [['Person', 'Wohl Durchschnitt, vielleicht ein Star']],
  },
  'far-tail': {
    name: 'Der ferne Rand',
    story: 'Sechzehn Bewerbungen gleichen sich. Eine von 64 ist 1.000 wert.',
    lesson: 'Eine Serie prüft den fernen Rand günstig, denn die meisten Serien enden beim ersten oder zweiten Test.',
    candidates: [['Person', 'Selten ein Genie']],
  },
  'long-shots': {
    name: 'Siebzig Wagnisse',
    story: 'Zwanzig sind solide. Siebzig sind nichts wert, oder in einem von 16 Fällen 300.',
    lesson: 'Teste die, die am besten von allen sein könnten, gleich bei welchem Schnitt.',
    candidates: [
      ['Solide', 'Keine Überraschungen'],
      ['Wagnis', 'Alles oder nichts'],
    ],
  },
  'interview-day': {
    name: 'Tag der Gespräche',
    story:
      'Sechs Kandidaten kommen nacheinander. Rufst du den nächsten herein, sind die früheren gegangen; einstellen kannst du sie trotzdem.',
    lesson: 'Ohne Rückweg ist jeder Test eine Wahl: jetzt mehr erfahren oder ihn für später aufheben.',
    candidates: [
      ['Neun Uhr', 'Solide Referenzen'],
      ['Zehn Uhr', 'Dünner Lebenslauf mit einem Lichtblick'],
      ['Elf Uhr', 'Auf dem Papier gut'],
      ['Ein Uhr', 'Kam über eine Agentur'],
      ['Zwei Uhr', 'Die Gutachten widersprechen sich'],
      ['Drei Uhr', 'Eine späte Bewerbung'],
    ],
  },
  'big-search': {
    name: 'Die große Suche',
    story: 'Hundert Bewerbungen. Die Tests reichen nicht für alle. Wer verdient einen zweiten Blick?',
    lesson: 'Geh in einem großen Pool beim ersten Durchfallen weiter und spare deine Tests für eine lange Serie.',
    candidates: [['Person', 'Irgendwo zwischen 1 und 100']],
  },
  'flat-viewing': {
    name: 'Wohnungssuche',
    story:
      'Du besichtigst an einem Nachmittag fünf Wohnungen und hast Zeit für ein paar genaue Blicke. Zurück kannst du nicht, aber mieten kannst du jede.',
    lesson: 'Eine gute Wohnung am Anfang hebt die Latte: Sieh danach nur dort genau hin, wo es besser werden könnte.',
    words: {
      candidate: 'Wohnung',
      candidates: 'Wohnungen',
      test: 'Blick',
      tests: 'Blicke',
      testAction: 'Prüfen',
      hireAction: 'Mieten',
      hired: 'Gemietet',
      pass: 'Besser',
      fail: 'Schlechter',
      value: 'Reiz',
    },
    candidates: [
      ['Das Dachgeschoss', 'Charmant, wenn das Dach hält'],
      ['Der Neubau', 'Genau wie auf den Fotos'],
      ['Die Altstadtwohnung', 'Über einer Bar mit unklarer Sperrstunde'],
      ['Die Gartenwohnung', 'Grün und womöglich feucht'],
      ['Das Hausboot', 'Die Anzeige hat keine Fotos'],
    ],
  },
  'posted-prices': {
    name: 'Preisangebote',
    story:
      'Du hast ein Gemälde und fünf Interessenten. Ein paarmal darfst du einen Preis nennen und hörst Ja oder Nein; dann verkaufst du an einen und bekommst, was es ihm wert ist.',
    lesson: 'Auch ein Nein ist eine Auskunft. Nenne denen Preise, über deren Limit du am wenigsten weißt.',
    words: {
      candidate: 'Interessent',
      candidates: 'Interessenten',
      test: 'Angebot',
      tests: 'Angebote',
      testAction: 'Anbieten',
      hireAction: 'Verkaufen',
      hired: 'Verkauft',
      pass: 'Ja',
      fail: 'Nein',
      value: 'Limit',
      unit: '€',
    },
    candidates: [
      ['Der Händler', 'Kennt den Marktpreis'],
      ['Das Museum', 'Wartet auf Fördermittel'],
      ['Die Sammlerin', 'Braucht es vielleicht für eine Serie'],
      ['Der Einrichter', 'Hat eine Wand zu füllen'],
      ['Das Telefongebot', 'Niemand weiß, von wem'],
    ],
  },
  'dark-horse': {
    name: 'Der Außenseiter',
    story: 'Vier Bewerbungen und drei Tests. Der naheliegende erste Test ist nicht der beste.',
    lesson:
      'Ein Außenseiter braucht vielleicht alle deine Tests, um in Führung zu gehen. Deshalb muss er zuerst drankommen.',
    candidates: [
      ['Die Stellvertreterin', 'Macht die Arbeit seit einem Jahr'],
      ['Der Berater', 'Meist ordentlich, ab und zu glänzend'],
      ['Der Abbrecher', 'Autodidakt, vielleicht ein Genie'],
      ['Die Praktikantin', 'Wohl noch nicht so weit'],
    ],
  },
  'five-finalists': {
    name: 'Fünf im Finale',
    story: 'Zwei solide Bewerbungen, drei Außenseiter und zu wenige Tests für alle.',
    lesson:
      'Der niedrigste Schnitt kann der beste erste Test sein, wenn eine Serie bestandener Tests weit nach vorn führt.',
    candidates: [
      ['Die Künstlerin', 'Schwer einzuordnen, manchmal brillant'],
      ['Der Manager', 'Verlässlich, mit guten Zeugnissen'],
      ['Die Analystin', 'Solide, vielleicht steckt mehr in ihr'],
      ['Der Rückkehrer', 'Fünf Jahre aus dem Fach heraus'],
      ['Der Lehrling', 'Eifrig, lernt aber noch'],
    ],
  },
  'paid-tests': {
    name: 'Bezahlte Probetage',
    story: 'Vier Bewerbungen, und jeder Probetag geht von deinem Budget ab.',
    lesson:
      'Bezahle einen Test nur, wo die Chance seinen Preis deckt. Der niedrigste Schnitt kann sich am meisten lohnen.',
    candidates: [
      ['Die Vielseitige', 'Solide, ab und zu glänzend'],
      ['Der Freie', 'Gut, wenn er auftaucht'],
      ['Der Assistent', 'Willig, aber mit Grenzen'],
      ['Die Erfinderin', 'Viele Skizzen, zwei Patente'],
    ],
  },
  'team-of-two': {
    name: 'Ein Zweierteam',
    story: 'Vier Bewerbungen für zwei Stellen. Es zählt, was beide zusammen wert sind.',
    lesson: 'Teste dort, wo sich der letzte Platz entscheidet: Beginne mit der Nummer zwei.',
    candidates: [
      ['Der Praktikant', 'Unerfahren, selten genial'],
      ['Die Externe', 'Stark im richtigen Projekt'],
      ['Die Expertin', 'Meist die Beste im Raum'],
      ['Der Rückkehrer', 'Nach langer Pause zurück'],
    ],
  },
  'set-the-bar': {
    name: 'Setz die Hürde',
    story: 'Du hast zwei Tests und bestimmst selbst, wie schwer sie sind.',
    lesson: 'Fünfzig zu fünfzig ist nicht die beste Frage. Setz die Hürde dorthin, wo die Antwort deine Wahl ändert.',
    candidates: [
      ['Der Lehrling', 'Lernt das Handwerk noch'],
      ['Die Favoritin', 'Fast nur glänzende Zeugnisse'],
      ['Die Neue', 'Niemand kennt ihre Arbeit'],
      ['Der Außenseiter', 'Eigen, vielleicht ein Genie'],
    ],
  },
  'on-the-spot': {
    name: 'Sofort entscheiden',
    story: 'Wer auf der Jobmesse deinen Stand verlässt, unterschreibt woanders.',
    lesson: 'Vergleiche jede Person mit dem, was die restliche Schlange verspricht, und verlange gegen Ende weniger.',
    candidates: [
      ['Der Frühaufsteher', 'Immerhin eifrig'],
      ['Die Designerin', 'Treffer oder Niete'],
      ['Die Ingenieurin', 'Enttäuscht selten'],
      ['Der Analyst', 'Schwer einzuschätzen'],
      ['Der Nachzügler', 'Alles oder nichts'],
    ],
  },
};
