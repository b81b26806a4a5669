import type { HeaderWords } from './header-words';

export const headerWords: HeaderWords = {
  date: '日付, 年月日',
  julian: 'ユリウス日, ユリウス',
  time: '時刻, 時間',
  moment: '日時',
  year: '年, 西暦',
  shiftedYear: '年度',
  month: '月',
  day: '日',
  dayOfYear: '通日, 通算日, 年間通算日, 年通日',
  hour: '時',
  minute: '分',
  second: '秒',
  lot: 'ロット',
  other: '価格, 単価, 金額, 数量, 個数, 番号, コード, 重量, 標高, 気温, 降水量, 緯度, 経度, 人口, 日射, 日照',
  span: '日数, 年齢, 期間, 曜日',
  qualifier: '誤差, 偏差',
  total: '合計, 平均',
};
