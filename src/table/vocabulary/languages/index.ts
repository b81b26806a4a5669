import { getHeaderWordsByLanguage } from '../../../core';

export const {
  chinese,
  danish,
  dutch,
  english,
  french,
  german,
  italian,
  japanese,
  korean,
  norwegian,
  portuguese,
  russian,
  spanish,
  swedish,
} = getHeaderWordsByLanguage();
