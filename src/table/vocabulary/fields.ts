// The short names that fields of work use in any language. The names of formats are in their rows, in formats.ts.
import type { FieldWords } from './meanings';

export const fields: FieldWords = {
  moment: 't0, tc, tstart*, tstop*, tmid*, tranmid, tperi*',
  // FLUXNET's DT is its daytime method.
  qualifier: 'magerr, mag err*, *flux err*, svrad, errvel',
  other:
    'dt vut, dt cut, magnitude, sap flux, pdcsap*, mnvel, fwhm, ampl*, mag, rv, vrad, ra, dec, snr, airmass, ordno, doco, an8',
  // Campbell's loggers head the fields of their clock Year_RTM and Day_RTM.
  filler: 'tdb, tt, tai, rtm',
  astronomy: `mag, magnitude, magerr, mag err*, *flux err*, sap flux, pdcsap*, rv, vrad, svrad, errvel, mnvel, airmass, fwhm,
    ampl*, light curve*, photometr*, telescope*, transit*, flare*, *hjd*, *bjd*`,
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
};
