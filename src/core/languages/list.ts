// The list of languages. To add a language, write its file in this folder and add one line here.
export * as chinese from './chinese';
export * as danish from './danish';
export * as dutch from './dutch';
export * as english from './english';
export * as french from './french';
export * as german from './german';
export * as italian from './italian';
export * as japanese from './japanese';
export * as korean from './korean';
export * as norwegian from './norwegian';
export * as polish from './polish';
export * as portuguese from './portuguese';
export * as russian from './russian';
export * as spanish from './spanish';
export * as swedish from './swedish';
