// The Japanese words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

export const dateWords: DateWords = {
  locales: ['ja'],
  weekdays: ['月曜日, 月', '火曜日, 火', '水曜日, 水', '木曜日, 木', '金曜日, 金', '土曜日, 土', '日曜日, 日'],
  utc: '協定世界時',
  eastAsian: {
    year: '年',
    month: '月',
    day: '日',
    hour: '時',
    minute: '分',
    second: '秒',
    am: '午前',
    pm: '午後',
  },
};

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
