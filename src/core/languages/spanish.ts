import type { HeaderWords } from './header-words';

export const headerWords: HeaderWords = {
  date: 'fecha*',
  julian: 'juliano, juliana, dj?',
  time: 'tiempo, horario',
  year: 'año, anio, aaaa',
  month: 'mes?',
  day: 'día?',
  days: 'días?',
  dayOfYear: 'día del año, día de año, día año, dda?',
  dayOfMonth: 'día del mes',
  hour: 'hora',
  minute: 'minuto',
  second: 'segundo, seg?',
  lot: 'lote',
  other: `precio, importe, monto, costo, coste, cantidad, número, código, peso, altura, profundidad, velocidad, lluvia, factura,
    pedido, cliente, ventas, población, parcela, estación, semana`,
  span: 'duración, edad, día de la semana, número de días, por día, años, horas',
  qualifier: 'desviación, incertidumbre',
  filler: 'de?, del?, la?',
  total: 'suma, promedio',
};
