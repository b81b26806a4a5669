// The Portuguese words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

export const dateWords: DateWords = {
  locales: ['pt', 'pt-PT'],
  months: [
    'janeiro',
    'fevereiro',
    'março',
    'abril',
    'maio',
    'junho',
    'julho',
    'agosto',
    'setembro',
    'outubro',
    'novembro',
    'dezembro',
  ],
  weekdays: ['segunda, seg', 'terça, ter', 'quarta, qua', 'quinta, qui', 'sexta, sex', 'sábado, sáb', 'domingo, dom'],
  beforeWeekday: 'na, no',
  afterWeekday: 'feira',
  beforeDay: 'em, dia',
  dayEndings: 'º, .º, °, .°, o',
  fillers: 'de, ano',
  beforeTime: 'à, às',
  afterHour: 'h, hs, hora, horas',
  utc: 'horário universal coordenado, hora coordenada universal',
  eras: {
    ce: 'E.C., Era Comum, da Era Comum, nossa era',
    before: 'a., antes',
    after: 'd., depois',
    linkingWords: 'da, de',
    startingPoints: 'C., Cristo, Jesus Cristo',
  },
};

export const headerWords: HeaderWords = {
  date: 'data?',
  julian: 'juliano, juliana, dj?',
  time: 'tempo?, horário',
  year: 'ano',
  month: 'mês?',
  day: 'dia?',
  days: 'dias?',
  dayOfYear: 'dia do ano, dia ano, dda?',
  dayOfMonth: 'dia do mês',
  hour: 'hora',
  minute: 'minuto',
  second: 'segundo, seg?',
  lot: 'lote',
  other: `preço, valor, custo, quantidade, número, código, peso, altura, profundidade, velocidade, chuva, fatura, pedido,
    cliente, vendas, população, estação, semana, cep`,
  span: 'duração, idade, dia da semana, número de dias, por dia, anos, horas',
  qualifier: 'erro, desvio, incerteza',
  filler: 'de?, do?, da?',
  total: 'soma',
};
