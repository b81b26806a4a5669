import type { HeaderWords } from './header-words';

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
