// The English words in written dates and in column headers. The two imported types explain each field.
import type { DateWords } from './date-words';
import type { HeaderWords } from './header-words';

/**
 * The usual English months, weekdays, BC and AD are not listed: they are part of the forms into which other languages
 * are translated. The months here are only the abbreviations of old records that are not the start of a name.
 */
export const dateWords: DateWords = {
  locales: ['en-US', 'en-GB'],
  months: ['Jany', 'Feby'],
  afterHour: 'h, hr, hrs',
  afterMinute: 'min, m',
  afterSecond: 's',
  utc: 'Coordinated Universal Time',
  eras: {
    ce: 'Common Era, Anno Domini',
    before: 'before',
    after: 'after',
    linkingWords: 'the',
    startingPoints: 'Christ, Jesus Christ',
  },
};

export const headerWords: HeaderWords = {
  date: '*date*, *date num*, *dat, *dte, *dt, when, dob, birthday, calendar day',
  julian: '*julian*, *jd*, jul, jdate, jul date, jdat, ordinal*, julian calendar day, julian day no, julian day num*',
  event: `expir*, deliver*, birth*, baptis*, baptiz*, shipped, ordered, invoiced, received, requested, promised, posted,
    created, *updated*, last update, modified, pack, packed, produced, made, due, paid, exp, mfg, born, died, buried, married, opened,
    closed, observed, sampled, seen, started, ended, effective, best before, best by, use by, sell by`,
  time: '*time*, *tm, time of day, tod, clock, t',
  moment: '*stamp*, *time stamp*, *date time*, *epoch*, *dtm, *dttm, ts',
  zone: 'ut, utc*, gmt*, lst, ldt, lt, est, edt, cst, cdt, mst, mdt, pst, pdt, akst, hst, ast, bst, aest, nzst, ist',

  year: '*year*, *yr, yyyy, yy, y',
  shiftedYear:
    'water year, water yr, hydrologic year, hydrological year, hydro year, wy, wyear, *fy, fiscal*, financial*, school year, academic*',
  otherYear: `built*, cohort*, brood*, crop*, harvest*, plant*, sow*, model*, publi*, pub, class,
    birth*, born, hatch*, release*, establish*, founded, base*, ref*, season*, winter*`,
  month: '*month*, mon, #mon, mth, mnth, mo, mn, mm, m',
  day: '*day, day no, day nr, day num*, day number, calendar day, dday, day of*, day collected, dy, dd, da, d',
  days: '*days',
  dayOfYear: `*doy*, *day of year*, *day of the year*, day of yr, day in year, day year, *year day, yr day, y day, dofy,
    *jday, j day, jul day, *julian day of year, ordinal day, ord day`,
  dayOfMonth: 'day of month, day of the month, month day, dom, mday',
  hour: '*hour*, hour of day, hour of the day, hr, hh, h',
  minute: '*minute*, min, mins, mi, mn, mm, m',
  second: '*second*, sec, ss, s',
  initial: 'y, m, mm, mo, d, dd, da, h, s, t',
  decimal: '*decimal*, *fraction*, fractional, dec*, frac*',
  oldStyle: 'old style, julian calendar',

  lot: 'lot*, *lot, *batch*',
  rowNumber:
    'row, row name, row num*, row no, row id, row label, line no, line number, unnamed, index, idx, *seq, s no, sr no',
  other: `*id, *price*, *cost, *amount*, *amt, *qty, *quantity, *count, *total, *key, *index, *northing, *easting, *flux,
    *coord*, *corner*, utm*, _utm, *temperat*, precip*, *pressure*, *humid*, salinit*, *latitud*, *longitud*, *elevation*, elev*,
    altitud*, magnitud*, veloc*, populat*, revenue*, sales*, salar*, income*, *balance*, payment*, budget*, profit*, *phone*,
    post code*, postal*, zip*, account*, invoice*, serial*, ticket*, *weight*, *height*, distance*, no, order no, item no, part no, inv no, cust no, acct no, doc no, ser no, *nr, *num, *nbr, ref, line, n,
    order, doc, item, sku, part, customer, cust, vendor, employee, tel, fax, sum, rate, ratio, score, pct, percent*, tax, fee,
    usd, eur, gbp, unit, case, stock, temp, tmax, tmin, tair, rain*, wind*, speed, rh, depth, lat, lon, long, lng, alt, north,
    east, area, volume, vol, mass, size, width, yield, freq, frequency, wavelength, energy, station, site, plot, colony, quadrat, transect, trap, tree, plant, block, rep,
    treatment, pixel, week, wk, cycle, scan, frame, record, version, rank, fips, pop, births, enrol*, student*, graduate*, meter, reading, kwh`,
  vague: `x, y, z, e, sample, specimen, nest, band, tag, ring, cruise, cast, haul, trip, survey, accession, permit, *number,
    *code`,
  span: `*degree day*, *week day*, work day*, business day*, rain day*, dry day*, wet day*, frost day*, day length, *day light*,
    *day time*, night time, *per day, day of week, day of the week, day#, day #, #day, #days, days to, days after, days from,
    days until, days before, days open, days late, days in, days of, days on, days per, n days, no days, no of days, num days,
    number of days, total days, exposure*, exp time*, *life time*, over time, run time, lead time, dead time, live time,
    down time, up time, time to, interval*, dur, period, per, age, gdd, dap, das, dae, dow, wday, phase, *years, *months,
    hours, hrs`,
  qualifier: `*err, *error, *sigma, *stdev, *stddev, *uncertain*, *duration*, elapsed*, unc, sd, se, std, sig, ci, var,
    variance, rmse, qc, flag, quality, lim, limit, diff, difference, delta, resid, residual, anom, anomaly, offset,
    correction, lag, bias, precision, accuracy, range, span, length`,
  filler: `calendar, cal, gregorian, of, the, at, in, on, local, standard, iso, num, number, obs*, observation, observed, sample,
    sampled, sampling, survey, collection, collected, record, meas, measurement, event`,
  unrelated: `validat*, *candidate*, mandate*, consolidat*, sedat*, accommodat*, inundat*, *holiday*, today, midday, monday,
    tuesday, wednesday, thursday, friday, saturday, sunday, doyle, doyen, yearly, yearling*, monthly, hourly, secondary,
    *centimet*, *sentiment*, *altimet*, *maritime*, timer, atm, adj*, *width*, mid, paid, valid, laid, acid, rapid, *plot*,
    slot, pilot, ballot, lott*, var#, december, *grid, *hybrid`,

  total: 'total, grand total, sub total, sum, mean, average, avg, median, count, min, minimum, max, maximum',
  note: 'note, source, end, generated, exported, printed, page',
  unit: 'deg*, unit*, yy*, dd*, hh*, mm*, ut, utc, days, day, text, string, num*, float, int, integer',
  column: 'col, column, name, field, var, variable',
  fileDate: `edited, created, modified, *updated*, produced, generated, printed, version, download*, access*, copyright,
    retrieved`,
  dataDate: 'start*, season*, begin*',
};
