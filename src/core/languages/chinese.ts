// The Chinese words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

export const dateWords: DateWords = {
  locales: ['zh', 'zh-TW'],
  months: ['一月', '二月', '三月', '四月', '五月', '六月', '七月', '八月', '九月', '十月', '十一月', '十二月'],
  weekdays: [
    '星期一, 周一, 週一',
    '星期二, 周二, 週二',
    '星期三, 周三, 週三',
    '星期四, 周四, 週四',
    '星期五, 周五, 週五',
    '星期六, 周六, 週六',
    '星期日, 周日, 週日, 星期天',
  ],
  utc: '协调世界时, 世界標準時間',
  eastAsian: {
    year: '年',
    month: '月',
    day: '日, 号, 號',
    hour: '时, 時, 点, 點',
    minute: '分',
    second: '秒',
    am: '凌晨, 清晨, 早上, 上午',
    pm: '下午',
    noon: '中午',
    evening: '晚上',
  },
};

export const headerWords: HeaderWords = {
  date: '日期, 年月日',
  julian: '儒略日, 儒略',
  time: '时间, 時間, 时刻',
  moment: '时间戳, 時間戳',
  year: '年, 年份',
  month: '月, 月份',
  day: '日, 天',
  dayOfYear: '年积日, 年積日, 积日, 日序, 年内日序, 一年中的第几天',
  hour: '时, 時, 小时, 小時',
  minute: '分, 分钟, 分鐘',
  second: '秒',
  lot: '批号, 批號, 批次',
  other: `价格, 價格, 单价, 金额, 金額, 数量, 數量, 编号, 編號, 代码, 邮编, 重量, 高度, 深度, 温度, 气温, 降水, 经度, 纬度, 人口, 日照, 日均`,
  rowNumber: '序号, 序號',
  span: '天数, 天數, 年龄, 年齡, 时长, 星期',
  qualifier: '误差, 誤差, 偏差',
  total: '合计, 总计, 平均',
};
