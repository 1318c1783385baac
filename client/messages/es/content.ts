import type { Translation } from '../translation.ts';

export const bots: Translation['bots'] = {
  'alg-iid': {
    name: 'ALG_iid',
    description:
      'Recorre la lista y contrata al primero que aprueba varias pruebas seguidas. Nunca lee un currículum, y elige al azar si nadie lo logra.',
  },
  'alg-gen': {
    name: 'ALG_gen',
    description:
      'Forma un grupo fuerte, sortea a unos pocos y pide a cada uno una racha de aprobados. Su garantía es para búsquedas grandes, así que con 50 pruebas o menos contrata el mejor currículum sin evaluar.',
  },
  'alg-gen-eager': {
    name: 'ALG_gen impaciente',
    description:
      'Usa el método de ALG_gen a cualquier escala, con la mitad de candidatos que de pruebas. Contrata al primero que completa su racha o, si no, la mejor media.',
  },
  sequential: {
    name: 'Óptimo secuencial',
    description:
      'Ve a los candidatos por orden y nunca vuelve a evaluar a uno anterior. Dentro de esa regla es perfecto: sabe exactamente cuándo insistir y cuándo avanzar.',
  },
  lookahead: {
    name: 'Previsor',
    description:
      'Ordena a los candidatos más prometedores y planea un recorrido perfecto. Rehace el plan con las respuestas, y así se acerca al juego perfecto a cualquier escala.',
  },
  optimal: {
    name: 'Óptimo',
    description:
      'Ha calculado todas las posiciones posibles y siempre hace la mejor jugada. Nadie le gana de media, pero solo juega partidas lo bastante pequeñas para resolverlas.',
  },
  rival: {
    name: 'Rival',
    description:
      'Está hecho para los mercados, donde deduce las respuestas de otras empresas según a quién vuelven a evaluar. Contrata pronto si esperar pone en riesgo a su favorito.',
  },
  blind: {
    name: 'A ciegas',
    description:
      'Contrata el mejor currículum sin una sola prueba. Lo que ganes por encima es lo que valieron tus pruebas.',
  },
  random: {
    name: 'Azar',
    description: 'Gasta cada prueba en un candidato al azar. Luego contrata a quien mejor pinta tiene.',
  },
};

export const scenarios: Translation['scenarios'] = {
  'safe-or-long-shot': {
    name: 'Valor seguro o apuesta',
    story: 'De dos aspirantes sabes qué esperar. Tres podrían ser un desastre o tu mejor fichaje.',
    lesson:
      'Gasta las pruebas donde la respuesta pueda hacerte cambiar de idea: en la mayor dispersión, no en la mejor media.',
    candidates: [
      ['El veterano', 'Doce años estables en el mismo puesto'],
      ['La de la casa', 'Conoce la empresa, y la empresa a ella'],
      ['El graduado', 'Notas excelentes, sin experiencia'],
      ['La recién llegada', 'Una estrella en otro sector'],
      ['El fundador', 'Dos empresas, las dos cerradas'],
    ],
  },
  'two-candidates': {
    name: 'Dos finalistas',
    story: 'Dos finalistas y cuatro valores posibles. Con tres pruebas, el mejor plan se puede calcular de cabeza.',
    lesson: 'Deja que cada respuesta decida la siguiente prueba, y tres bastarán siempre para dar con el mejor.',
    candidates: [['Finalista', 'Cuatro valores igual de probables']],
  },
  'eight-alike': {
    name: 'Ocho aspirantes parecidos',
    story: 'Ocho aspirantes han enviado casi el mismo currículum. Solo las pruebas pueden distinguirlos.',
    lesson: 'No des una prueba a cada uno. Deja a quien suspende y pide más a quien aprueba.',
    candidates: [['Aspirante', 'Entre 1 y 100']],
  },
  'rare-star': {
    name: 'Una rara estrella',
    story: 'Casi todos estos doce son corrientes. Uno de cada veinticinco aspirantes vale por diez.',
    lesson: 'Cuando el premio está en la cola, un aprobado dice poco. Solo una racha descubre a una estrella.',
    candidates: [['Aspirante', 'Seguramente corriente, quizá una estrella']],
  },
  'far-tail': {
    name: 'La cola lejana',
    story: 'Dieciséis aspirantes parecen iguales. Uno de cada 64 vale 1000.',
    lesson: 'Una racha examina a bajo coste la cola lejana, porque casi todas acaban en la primera o segunda prueba.',
    candidates: [['Aspirante', 'Rara vez, un genio']],
  },
  'long-shots': {
    name: 'Setenta apuestas',
    story: 'Veinte aspirantes son estables. Setenta no valen nada, o 300 una vez de cada 16.',
    lesson: 'Evalúa a quienes podrían ser los mejores de todos, sea cual sea su media.',
    candidates: [
      ['Estable', 'Sin sorpresas'],
      ['Apuesta', 'Todo o nada'],
    ],
  },
  'interview-day': {
    name: 'Día de entrevistas',
    story:
      'Seis candidatos entran uno tras otro. Cuando llamas al siguiente, los anteriores ya se han ido, aunque aún puedes contratarlos.',
    lesson: 'Sin vuelta atrás, cada prueba obliga a elegir entre saber más ahora o guardarla para después.',
    candidates: [
      ['A las nueve', 'Referencias sólidas'],
      ['A las diez', 'Currículum escaso con un destello'],
      ['A las once', 'Bien sobre el papel'],
      ['A la una', 'Llega por una agencia'],
      ['A las dos', 'Sus referencias se contradicen'],
      ['A las tres', 'Una solicitud de última hora'],
    ],
  },
  'big-search': {
    name: 'La gran búsqueda',
    story: 'Cien aspirantes. No hay pruebas para todos. ¿Quién merece una segunda mirada?',
    lesson: 'En un grupo grande, avanza al primer suspenso y guarda las pruebas para una racha larga.',
    candidates: [['Aspirante', 'Entre 1 y 100']],
  },
  'flat-viewing': {
    name: 'Buscando piso',
    story:
      'Visitas cinco pisos en una tarde, con tiempo para unos pocos vistazos a fondo. No puedes volver a mirar, pero puedes alquilar cualquiera.',
    lesson: 'Un buen piso al principio sube el listón: a partir de ahí, mira a fondo solo los que podrían superarlo.',
    words: {
      candidate: 'piso',
      candidates: 'pisos',
      test: 'vistazo',
      tests: 'vistazos',
      testAction: 'Revisar',
      hireAction: 'Alquilar',
      hired: 'Alquilado',
      pass: 'Mejor',
      fail: 'Peor',
      value: 'atractivo',
    },
    candidates: [
      ['El ático', 'Con encanto, si aguanta el tejado'],
      ['La obra nueva', 'Igual que en las fotos'],
      ['El del casco viejo', 'Sobre un bar de horario incierto'],
      ['El bajo con jardín', 'Verde, y quizá húmedo'],
      ['La casa flotante', 'El anuncio no trae fotos'],
    ],
  },
  'posted-prices': {
    name: 'Precios a la vista',
    story:
      'Tienes un cuadro y cinco postores. Unas pocas veces puedes proponer un precio y oír sí o no; luego vendes a uno y obtienes lo que vale para él.',
    lesson: 'Un no también informa. Propón precios a los postores de cuyo límite sabes menos.',
    words: {
      candidate: 'postor',
      candidates: 'postores',
      test: 'oferta',
      tests: 'ofertas',
      testAction: 'Ofrecer',
      hireAction: 'Vender',
      hired: 'Vendido',
      pass: 'Sí',
      fail: 'No',
      value: 'límite',
      unit: '€',
    },
    candidates: [
      ['El marchante', 'Conoce el precio de mercado'],
      ['El museo', 'Espera una subvención'],
      ['La coleccionista', 'Quizá le falte para una serie'],
      ['El decorador', 'Tiene una pared que llenar'],
      ['El postor telefónico', 'Nadie sabe quién es'],
    ],
  },
  'dark-horse': {
    name: 'La sorpresa',
    story: 'Cuatro aspirantes y tres pruebas. La primera prueba más obvia no es la mejor.',
    lesson:
      'Una apuesta arriesgada puede necesitar todas tus pruebas para ponerse en cabeza, así que hay que empezar por ella.',
    candidates: [
      ['La adjunta', 'Lleva un año haciendo el trabajo'],
      ['El consultor', 'Suele cumplir, y a veces brilla'],
      ['El autodidacta', 'Dejó los estudios, y quizá sea un genio'],
      ['La becaria', 'Seguramente aún no está lista'],
    ],
  },
  'five-finalists': {
    name: 'Cinco finalistas',
    story: 'Dos aspirantes sólidos, tres incógnitas y pocas pruebas para todos.',
    lesson: 'La media más baja puede ser la mejor primera prueba, si una racha de aprobados la pone muy por delante.',
    candidates: [
      ['La artista', 'Difícil de clasificar, a veces brillante'],
      ['El gerente', 'Fiable, con buenas referencias'],
      ['La analista', 'Sólida, y quizá esconda más'],
      ['El que vuelve', 'Cinco años fuera del sector'],
      ['El aprendiz', 'Con ganas, pero aún aprende'],
    ],
  },
  'paid-tests': {
    name: 'Pruebas de pago',
    story: 'Cuatro candidaturas, y cada día de prueba sale de tu presupuesto.',
    lesson: 'Paga una prueba solo si lo que puedes ganar cubre su precio. La media más baja puede ser la mejor compra.',
    candidates: [
      ['La todoterreno', 'Sólida, y a veces brillante'],
      ['El autónomo', 'Bueno, si aparece'],
      ['El ayudante', 'Con ganas, pero limitado'],
      ['La inventora', 'Muchos bocetos, dos patentes'],
    ],
  },
  'team-of-two': {
    name: 'Un equipo de dos',
    story: 'Cuatro candidaturas para dos puestos. Puntúa lo que valen ambas.',
    lesson: 'Evalúa donde se decide la última plaza: empieza por quien va en segundo lugar.',
    candidates: [
      ['El becario', 'Verde, con algún destello'],
      ['La externa', 'Fuerte en un buen proyecto'],
      ['La experta', 'Suele ser la mejor'],
      ['El que vuelve', 'Regresa tras una larga pausa'],
    ],
  },
  'set-the-bar': {
    name: 'Pon el listón',
    story: 'Tienes dos pruebas y decides lo difícil que es cada una.',
    lesson: 'Mitad y mitad no es la mejor pregunta. Pon el listón donde la respuesta cambie tu elección.',
    candidates: [
      ['El aprendiz', 'Aún aprende el oficio'],
      ['La favorita', 'Grandes referencias, salvo una'],
      ['La recién llegada', 'Nadie ha visto su trabajo'],
      ['El forastero', 'Raro, y quizá un genio'],
    ],
  },
  'on-the-spot': {
    name: 'En el acto',
    story: 'En una feria de empleo, quien deja tu puesto firma con otra empresa.',
    lesson: 'Compara a cada persona con lo que promete el resto de la cola, y exige menos a medida que se acorta.',
    candidates: [
      ['El madrugador', 'Al menos tiene ganas'],
      ['La diseñadora', 'Acierto o fiasco'],
      ['La ingeniera', 'Rara vez decepciona'],
      ['El analista', 'Difícil de leer'],
      ['El rezagado', 'Todo o nada'],
    ],
  },
};
