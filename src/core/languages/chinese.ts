import type { HeaderWords } from './header-words';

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
