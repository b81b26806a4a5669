// The Korean words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

export const dateWords: DateWords = {
  locales: ['ko'],
  weekdays: ['월요일, 월', '화요일, 화', '수요일, 수', '목요일, 목', '금요일, 금', '토요일, 토', '일요일, 일'],
  utc: '협정 세계시',
  eastAsian: {
    year: '년',
    month: '월',
    day: '일',
    hour: '시',
    minute: '분',
    second: '초',
    am: '오전',
    pm: '오후',
  },
};

export const headerWords: HeaderWords = {
  date: '*날짜*, *일자',
  julian: '율리우스*, 줄리안*',
  time: '*시간, *시각',
  moment: '*일시',
  year: '년, 연, 년도, 연도',
  month: '월',
  day: '일',
  dayOfYear: '연중 일, 연중 일수, 연중 일자',
  hour: '시',
  minute: '분',
  second: '초',
  lot: '로트*',
  other: '*가격, 단가, *금액, *수량, *번호, *코드, 무게, 고도, *기온, *온도, 강수량, 위도, 경도, 인구*',
  span: '*일수, 나이, *기간, 요일',
  qualifier: '*오차, *편차',
  total: '합계, 평균',
};
