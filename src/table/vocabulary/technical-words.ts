// The abbreviations that scientists and business systems use in headers, whatever the language of the table.
// meanings.ts explains each meaning. The names of formats are not here, but in the folder formats.
import type { TechnicalWords } from './meanings';

export const TECHNICAL_WORDS: TechnicalWords = {
  moment: 't0, tc, tstart*, tstop*, tmid*, tranmid, tperi*',
  qualifier: 'magerr, mag err*, *flux err*, svrad, errvel',
  // In the files of the FLUXNET network, DT stands for "daytime method" and not for a date.
  other: `dt vut, dt cut, magnitude, sap flux, pdcsap*, mnvel, fwhm, ampl*, mag, rv, vrad, ra, dec, snr, airmass,
    ordno, doco, an8`,
  // Campbell data loggers add RTM (real time) to their headers, as in Year_RTM and Day_RTM.
  filler: 'tdb, tt, tai, rtm',
  astronomy: `mag, magnitude, magerr, mag err*, *flux err*, sap flux, pdcsap*, rv, vrad, svrad, errvel, mnvel, airmass,
    fwhm, ampl*, light curve*, photometr*, telescope*, transit*, flare*, *hjd*, *bjd*`,
  jd: '*jd*, *hjd*, *bjd*',
  julian: '*hjd*, *bjd*, heliocentric j*, barycentric j*, jd hel*, julian date',
  HJD: '*hjd*, heliocentric j*, jd hel*',
  BJD: '*bjd*, barycentric j*, jdb',
  TDB: 'tdb',
  TT: 'tt',
  TAI: 'tai',

  shortYear: 'yy',
  hhmm: '*hh mm*, hr mn, hr min, hour min, hour minute, hmm, hm',
  hhmmss: '*hh mm ss*, hms, hr mn sc, upmt, __upmt, tday, __tday',
  secondOfDay: `sod, sec of day, secs of day, second of day, seconds of day, seconds of the day, second of the day,
    seconds in day, seconds since midnight, seconds from midnight, seconds past midnight, seconds after midnight`,
  zeroOrOne: '*year day, yr day, y day',
  lastUpdate: 'upmj, __upmj, upmt, __upmt, tday, __tday',
  oldStyleInitials: 'o s',
  futureEvent: 'expir*, exp, due, best before, best by, use by, sell by, maturity, valid until, valid to, bbd, mhd',
  pastEvent: 'birth*, birthday, born, dob',
  productionEvent: 'pack, packed, packing, produced, production, made, manufactured, mfg, mfd',
};
