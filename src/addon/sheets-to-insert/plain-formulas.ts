// Plain formulas for the sheet of examples, exactly as src/plain writes them. In each, `@` stands for the input cell.
// They are copies because that writer is not part of the script, which Sheets loads again for every formula.
// A test compares them with the writer's output, and shows the new text if they differ.
export const PLAIN_FORMULAS = {
  mjdToDate: 'IF(TRIM(@&"")="";"";IF(ABS(@)<3000000;@-15018;NA()))',
  dateToYyddd:
    'IF(TRIM(@&"")="";"";IF(AND(@>=61;@<2958466);TEXT(MOD(YEAR(INT(@+(1/2000)/86400));100)*1000+INT(@+(1/2000)/86400)-MAX(DATE(YEAR(INT(@+(1/2000)/86400));1;0);1);"00000");NA()))',
  jdeToDate:
    'IF(TRIM(@&"")="";"";IF(TEXT(@+0;"000000")=RIGHT("000000"&TRIM(@&"");6);IF(@+0=0;"";IF(AND(MOD(@;1000)>0;YEAR(MAX(DATE(INT(@/1000)+1900;1;0);1)+MOD(@;1000))=INT(@/1000)+1900);MAX(DATE(INT(@/1000)+1900;1;0);1)+MOD(@;1000);NA()));NA()))',
  codeWithTimeToDate:
    'IF(TRIM(@&"")="";"";IF(TEXT(@+0;"000000000")=RIGHT("000000000"&TRIM(@&"");9);IF(@+0=0;"";IF(AND(YEAR(DATE(1950+MOD(INT(@/10000000)-50;100);1;0)+MOD(INT(@/10000);1000))=1950+MOD(INT(@/10000000)-50;100);OR(LEFT(@&"")<>"0";LEN(@&"")=9);MOD(@;10000)<=2400;MOD(@;100)<60);DATE(1950+MOD(INT(@/10000000)-50;100);1;0)+MOD(INT(@/10000);1000)+MOD(@;10000)/2400+MOD(@;100)/3600;NA()));NA()))',
};
