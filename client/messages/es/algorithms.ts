import { number, plural } from '../format.ts';
import type { Translation } from '../translation.ts';

const RUN_STEPS = {
  chances: 'p ← probabilidad de ser el mejor de la muestra',
  passes: 'racha ← ⌈log₂(1/q)⌉, con q = máx(p, 1/k′) / 4',
  loop: 'por orden, mientras queden pruebas:',
  test: 'evalúa, y si aprueba, repite',
  moveOn: 'si suspende, pasa al siguiente',
  hire: 'si completa su racha, contrata y termina',
  fallback: 'si nadie lo logra, contrata la media más alta',
};

export const algorithms: Translation['algorithms'] = {
  title: 'Los algoritmos del artículo',
  intro:
    'Hay n candidatos y tienes k pruebas de sí o no. ¿Qué parte de lo mejor puedes asegurarte? Mira tres respuestas, da sus pasos tú y juega luego contra cada una en su propio terreno.',
  source: 'Según Hoefer, Schewior y Schmand, «Stochastic Probing with Increasing Precision», IJCAI 2021.',
  all: 'Los tres algoritmos',
  watch: 'Paso a paso',
  beIt: 'Hazlo tú',
  playAgainst: (name) => `Jugar contra ${name}`,
  seeHow: (name) => `Mira cómo funciona ${name}`,
  matchOn: (match, scenario) => `Partida ${match}: ${scenario}.`,
  longRun: (name, share) =>
    `En tres rondas influye la suerte. A la larga, ${name} obtiene aquí el ${share} de la cota de revelación. Ninguna estrategia puede esperar más que esa cota.`,
  seriesOver: 'Volver a los tres algoritmos',
  back: 'Paso atrás',
  next: 'Siguiente',
  run: 'Reproducir los pasos',
  step: 'Paso',
  stepOf: (step, steps) => `Paso ${step} de ${steps}`,
  keys: 'Avanza con ← y → o con un mando. La barra espaciadora reproduce y pausa.',
  showValues: 'Ver valores ocultos',
  newDraw: 'Otro sorteo',
  pseudoCode: 'Pseudocódigo',
  outOfReach: 'demasiado grande',
  tooLargeToShow: (candidates, tests) =>
    `Esta página muestra hasta ${number(candidates)} candidatos y ${number(tests)} pruebas. Para un escenario mayor, usa «shortlist explain» en una terminal.`,
  tooLargeToSolve:
    'Este escenario es demasiado grande para calcular aquí este algoritmo. Prueba con menos candidatos, pruebas o valores.',
  paperRulesOnly:
    'Aquí rigen las reglas del artículo: un puesto, pruebas gratis, un listón fijo y nadie queda descartado.',
  idle: 'Con 50 pruebas o menos, ALG_gen nunca evalúa. Su variante usa el mismo método con cualquier tamaño.',
  ideaTitle: 'La idea',
  weakTitle: 'Dónde flojea',

  inBrief: {
    'alg-iid':
      'Para candidatos todos iguales. Recorre la lista, deja a cada uno en su primer suspenso y contrata al primero que aprueba unas log₂ mín(n, k + 1) pruebas seguidas.',
    'alg-gen':
      'Para candidatos distintos. Forma un grupo con un máximo esperado alto y sortea de él una muestra pequeña. Luego contrata al primero que completa su racha, que es más corta para quien tiene más opciones de ser el mejor.',
    sequential:
      'La mejor estrategia que nunca vuelve a evaluar a un candidato anterior. En cada paso compara lo que vale evaluar otra vez con lo que vale avanzar.',
  },
  ideas: {
    'alg-iid':
      'Cada aprobado parte en dos lo que queda, así que r aprobados sitúan a alguien en el 1/2ʳ superior. El mejor de m candidatos no vale más, de media, que alguien del 1/m superior. Buscar esa racha sale barato: la mitad suspende a la primera y un cuarto a la segunda, de modo que cada uno cuesta menos de dos pruebas de media. El presupuesto llega a unos k/2 candidatos, y hay una probabilidad constante de que uno la complete.',
    'alg-gen':
      'Quien es el mejor con probabilidad p no aporta más que su propia fracción p superior, así que le pide una racha que demuestre una fracción así. Dividir entre 4 hace tan raras las contrataciones tempranas que a cada miembro probablemente le llega el turno. El mínimo de 1/k′ acorta las rachas. Cada miembro cuesta unas dos pruebas, por lo que el presupuesto casi nunca se agota, y una muestra al azar conserva una fracción constante del máximo esperado del grupo.',
    sequential:
      'De todos los que quedan atrás solo importa la mejor media. Una posición es, pues, el candidato actual, sus respuestas, las pruebas restantes y esa mejor media. Son tan pocas que se pueden calcular todas, del último candidato al primero. Cuando la mejor media es bastante alta, es difícil que una prueba cambie la elección, y conviene guardarla.',
  },
  weaknesses: {
    'alg-iid':
      'Nunca mira las distribuciones, y si nadie completa la racha contrata al azar, incluso a quien suspendió. Si los valores están muy juntos o alguien destaca, puede ganar menos que eligiendo a ciegas. Eso no contradice su teorema, que promete una fracción de la cota con candidatos iguales, y no vencer a otras estrategias. Su ventaja aparece cuando un valor raro es muy grande.',
    'alg-gen':
      'Con 50 pruebas o menos no evalúa, y con más ignora al menos nueve décimas de un grupo grande y deja casi todas las pruebas sin usar. Eso no contradice su teorema, que solo promete una fracción que no mengua al crecer la partida. Con k ≤ 50, la media más alta ya obtiene al menos 1/51 de la cota.',
    sequential:
      'No puede volver a quien luego parece mejor, así que quien sí puede volver es capaz de ganarle, y el orden de la lista importa. Su teorema solo lo compara con estrategias que respetan el mismo orden. Además necesita cada distribución entera y mucho más cálculo que los otros dos.',
  },
  guarantees: {
    'alg-iid':
      'La garantía del artículo: con candidatos iguales, ALG_iid obtiene al menos 1\u00a0−\u00a0e^(−1/4)\u00a0≈\u00a022 % de la cota de revelación cuando n y k crecen, con cualquier distribución.',
    'alg-gen':
      'La garantía del artículo: ALG_gen obtiene una fracción constante de la cota de revelación, con cualesquiera distribuciones, n y k. La constante es pequeña: como mucho, lo que asegura la regla para 50 pruebas o menos, cerca del 2 %.',
    'alg-gen-eager': 'Esta variante es nuestra y no tiene garantía.',
    sequential:
      'La garantía del artículo: este óptimo se calcula en tiempo polinómico. ALG_iid y ALG_gen también respetan el orden, así que obtiene al menos tanto como cualquiera de ellos.',
  },

  code: {
    'alg-iid': {
      plan: 'r ← ⌈log₂ mín(n, k + 1)⌉',
      loop: RUN_STEPS.loop,
      test: RUN_STEPS.test,
      moveOn: RUN_STEPS.moveOn,
      hire: 'tras r aprobados seguidos, contrata y termina',
      fallback: 'si nadie lo logra, sortea a uno de los n',
    },
    'alg-gen': {
      smallBudget: 'si k ≤ 50, contrata la media más alta y termina',
      pool: 'k ← mín(k, n − 1); grupo ← k + 1 candidatos, cada vez quien más sube su máximo esperado',
      subset: 'muestra ← k′ del grupo al azar; k′ es la mayor potencia de dos ≤ k/10',
      ...RUN_STEPS,
    },
    'alg-gen-eager': {
      pool: 'muestra ← k′ = ⌈k/2⌉ candidatos, cada vez quien más sube su máximo esperado',
      ...RUN_STEPS,
    },
    sequential: {
      plan: 'calcula desde el final el valor de cada (candidato, respuestas, pruebas restantes, mejor media)',
      loop: 'para cada candidato, por orden:',
      weigh: 'evaluar ← valor medio tras la respuesta',
      test: 'si evaluar > avanzar, evalúa y vuelve a comparar',
      moveOn: 'si no, mejor ← máx(mejor, su media); avanza',
      fallback: 'contrata la media más alta',
    },
  },

  says: {
    start: (name, candidates, tests) =>
      `${name} tiene n = ${number(candidates)} candidatos y k = ${number(tests)} pruebas, y debe contratar a uno. Una prueba pregunta si el valor oculto está en la parte superior de lo que aún es posible.`,
    run: (candidates, tests, seen, passes, share) =>
      `Apunta al mejor de mín(${candidates}, ${tests} + 1) = ${seen} candidatos, es decir, al 1/${seen} superior. Hacen falta r = ${passes} aprobados seguidos, que demuestran el ${share} superior.`,
    solved: (value) =>
      `Antes de la primera prueba calcula cuánto vale cada posición: el valor que espera contratar si sigue jugando a la perfección. El inicio vale ${value}.`,
    largeBudget: (tests) => `Tiene ${number(tests)} pruebas, más de 50, así que pasa a formar un grupo.`,
    poolStarts: (name, maximum, _size) =>
      `El grupo empieza con la media más alta: ${name}, con ${maximum}. Su máximo esperado es el promedio de su mejor valor real.`,
    poolGrows: (name, maximum, size) =>
      `Sigue añadiendo a quien más sube el máximo esperado. El miembro ${size} es ${name}, y el máximo esperado ya es ${maximum}.`,
    poolFull: 'El grupo está completo.',
    subset: (size, tests) =>
      `Sortea a k′ = ${size} del grupo y solo evaluará a estos. A unas dos pruebas por cabeza, rara vez agotará sus ${tests}.`,
    chances: (name, chance) =>
      `Calcula la probabilidad p de que cada uno tenga el valor más alto de la muestra. Los empates son para el anterior. Encabeza ${name}, con un ${chance}.`,
    passes: (name, chance, size, asked, passes, proved) =>
      `${name} debe estar en la fracción superior q = máx(${chance}, 1/${size}) / 4 = ${asked}. La racha más corta que lo demuestra es de ${passes}, para el ${proved} superior.`,
    passed: 'La respuesta: aprueba.',
    failed: 'La respuesta: suspende.',
    trueValue: (value) => `El valor real es ${value}.`,
  },

  legend: { averages: 'Las casillas dan la media.', pool: 'grupo', subset: 'muestra' },
  figure: {
    strip: (name) => `${name}: lo que aún es posible`,
    proves: (share, mean) => `La racha demuestra el ${share} superior, de media ${mean} ↑`,
    testsUsed: 'Pruebas usadas',
    usualTests: (met) => `Lo usual con ${plural(met, 'candidato', 'candidatos')}`,
    growth: 'El máximo esperado del grupo, según su tamaño',
    members: (from, to, size) => (to - from + 1 === size ? 'Muestra' : `Muestra, ${from}–${to} de ${size}`),
    chance: 'Prob. p',
    asked: 'Fracción q',
    passes: 'Racha',
    onlyBest:
      'Recibe a los candidatos por orden y al final puede contratar a cualquiera. De los que deja atrás solo necesita recordar la mejor media.',
    best: 'Mejor media',
    testing: (name) => `Evaluar a ${name}`,
    movingOn: 'Avanzar',
    up: '▲ evaluar',
    down: '▼ avanzar',
    axis: 'ganancia de evaluar, según la mejor media',
    paysUpTo: (best) => `Esta prueba deja de compensar si la mejor media supera unos ${best}.`,
    neverPays: 'Esta prueba no compensa, sea cual sea la mejor media hasta ahora.',
    howToRead: 'La línea marca la mejor media hasta ahora. Si su barra apunta hacia arriba, la prueba compensa.',
  },

  compare: {
    title: 'Lo que obtiene de media',
    blind: 'A ciegas',
    bound: 'Cota de revelación',
    guarantee: 'Garantía',
    candidates: 'Candidatos, n',
    tests: 'Pruebas, k',
    share: (share) => `Obtiene el ${share} de la cota de revelación.`,
    shareAtLeast: (share) => `Obtiene al menos el ${share} de la cota de revelación.`,
    belowBlind: 'Aquí es menos que eligiendo a ciegas.',
    sampled: 'Su valor es un promedio sobre muestras sorteadas.',
    noGuarantee: 'No cubre este escenario, cuyos candidatos difieren o cuyas pruebas no parten por la mitad.',
    boundIs:
      'La cota de revelación es lo que obtiene quien ve k + 1 valores reales y contrata al mejor. Ninguna forma de usar k pruebas la supera.',
  },

  ask: {
    whereToStart:
      'Eres el algoritmo. Recibes a los candidatos por orden y puedes saltarte a cualquiera sin evaluarlo. ¿Qué haces primero?',
    run: (candidates, tests) =>
      `Eres el algoritmo, con n = ${candidates} candidatos y k = ${tests} pruebas. ¿Cuántos aprobados seguidos pides?`,
    passes: (name, chance, size) =>
      `La muestra tiene k′ = ${size} miembros, y ${name} es el mejor con probabilidad p = ${chance}. ¿Cuántos aprobados le pides?`,
    move: '¿Qué hace ahora el algoritmo?',
    test: (name) => `Evaluar a ${name}`,
    testAgain: (name) => `Repetir con ${name}`,
    hire: (name) => `Contratar a ${name}`,
    hireLeader: 'Contratar la media más alta',
    hireByLot: 'Contratar al azar',
    right: 'Correcto.',
    wrong: 'No exactamente.',
    passed: (name) => `${name} aprueba.`,
    failed: (name) => `${name} suspende.`,
    hired: (name) => `Contrata a ${name}.`,
    done: (right, steps) => `Has acertado ${right} de ${steps} pasos a la primera.`,
    again: 'Probar con otro sorteo',
  },
};
