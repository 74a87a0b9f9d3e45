import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { dateOf, dayNumberOf, weekdayOf } from "../../../runtime/dates/calendar.ts";
import { error, examples } from "../../support/examples.ts";

const LONG = '"Day, Month DD, YYYY at HH:MI:SS"';

beforeEach(() => vi.useFakeTimers({ toFake: ["Date"], now: new Date(1989, 5, 7, 12) }));
afterEach(() => vi.useRealTimers());

test("Gregorian dates agree with JavaScript's", () => {
  const christmas1989 = { dayNumber: 726_463, ms: Date.UTC(1989, 11, 25) };
  for (let dayNumber = 577_738; dayNumber <= 3_652_061; dayNumber += 367) {
    const known = new Date(christmas1989.ms + (dayNumber - christmas1989.dayNumber) * 86_400_000);
    const date = { year: known.getUTCFullYear(), month: known.getUTCMonth() + 1, day: known.getUTCDate() };
    expect([dateOf(dayNumber), dayNumberOf(date), weekdayOf(dayNumber)]).toEqual([date, dayNumber, known.getUTCDay()]);
  }
});

examples("NTD", [
  [`NTD(1,${LONG})`, "Saturday, January 01, 0001 at 00:00:00"],
  [`NTD(359,${LONG})`, "Sunday, December 25, 0001 at 00:00:00"],
  [`NTD(726463,${LONG})`, "Monday, December 25, 1989 at 00:00:00"],
  [`NTD(726574.4,${LONG})`, "Sunday, April 15, 1990 at 09:36:00"],
  ["NTD(1.5)", "01-JAN-0001 12:00:00"],
  ["NTD(1.75)", "01-JAN-0001 18:00:00"],
  ["NTD(-1)", "31-DEC--0001 00:00:00"],
  ["NTD(-.25)", "31-DEC--0001 18:00:00"],
  ["NTD(-.75)", "31-DEC--0001 06:00:00"],
  ["NTD(-3652135)", "01-JAN--9999 00:00:00"],
  ["NTD(3652061.99999)", "31-DEC-9999 23:59:59"],
  ["NTD(726463.99999999)", "25-DEC-1989 23:59:59"],
  ["NTD(577737)+NTD(577738)", "04-OCT-1582 00:00:0015-OCT-1582 00:00:00"],
  ['NTD(726463,"YY YYY DDD DY Dy DAY MONTH Mon")', "89 989 359 MON Mon MONDAY DECEMBER Dec"],
  ['NTD(726463,"MMDDYY")', "122589"],
  ['NTD(726463.75,"HH:MI AM")', "06:00 PM"],
  ['NTD(726463.025,"HH:MI PM")', "12:36 AM"],
  ['NTD(726463.0001,"SS.SSSSSS")', "08.640000"],
  ["NTD(3652062)", error(41)],
  ["NTD(-3652135.1)", error(41)],
]);

examples("DTN", [
  [`DTN("Tuesday, June 13, 1989 at 12:00:00",${LONG})`, 726268.5],
  [`NTD(DTN("Tuesday, June 13, 1989 at 12:00:00",${LONG}),"MM/DD/YY")`, "06/13/89"],
  ['NTD(DTN("9906","YYMM"),"")', "01-JUN-1999 00:00:00"],
  ['NTD(DTN("9906","YYDD"))', "06-JAN-1999 00:00:00"],
  ['DTN("0601","MMDD")', 152],
  ['DTN("25-dec-1989")', 726463],
  ['DTN("1989359","YYYYDDD")', 726463],
  ['DTN("6-7-1989 ","MM/DD/YYYY")', 726262],
  ['DTN("31-DEC--0001 18:00:00")', -0.25],
  ['DTN("12:00 AM","HH:MI PM")', 1],
  ['DTN("06:00 PM","HH:MI AM")', 1.75],
  ['DTN("08.64","SS.SSSSSS")', 1.0001],
  ['NTD(DTN("31-DEC-9999 23:59:01"))', "31-DEC-9999 23:59:01"],
  ['NTD(DTN("38","YY"),"YYYY")+NTD(DTN("39","YY"),"YYYY")', "20381939"],
  ['DTN("03/01/1900","MM/DD/YYYY")-DTN("02/28/1900","MM/DD/YYYY")', 1],
  ['DTN("991231","YYMMDDD")', error(26)],
  ['DTN("13/01/89","MM/DD/YY")', error(26)],
  ['DTN("01-XYZ-1989")', error(26)],
  ['DTN("12/31/1999","MM/DD/YY")', error(26)],
  ['DTN("12/31","MM/DD/YY")', error(26)],
  ['DTN("02/29/89","MM/DD/YY")', error(41)],
  ['DTN("1989366","YYYYDDD")', error(41)],
  ['DTN("10-OCT-1582")', error(41)],
  ['DTN("01-JAN-0000")', error(41)],
  ['DTN("24:00","HH:MI")', error(41)],
]);

const GERMAN_MONTHS = "JANUAR,FEBRUAR,M\xc4RZ,APRIL,MAI,JUNI,JULI,AUGUST,SEPTEMBER,OKTOBER,NOVEMBER,DEZEMBER";
const GERMAN = `SET DATESTRINGS "${GERMAN_MONTHS},SONNTAG,MONTAG,DIENSTAG,MITTWOCH,DONNERSTAG,FREITAG,SAMSTAG"`;

examples("DATEMASK and DATESTRINGS", [
  ["DATEMASK", "DD-MON-YYYY HH:MI:SS"],
  ["DATEMASK", "DD-Mon-YYYY", 'SET DATEMASK "DD-Mon-YYYY"'],
  ["DATEMASK", "DD-MON-YYYY HH:MI:SS", 'SET DATEMASK "YY"; SET DATEMASK ""'],
  ["CDS", "June 07, 1989 12:00 PM", 'SET DATEMASK "Month DD, YYYY HH:MI PM"'],
  ['DTN("19891225")', 726463, 'SET DATEMASK "YYYYMMDD"'],
  ["0", error(17), "SET DATEMASK $07$"],
  [
    "DATESTRINGS",
    "JANUARY,FEBRUARY,MARCH,APRIL,MAY,JUNE,JULY,AUGUST,SEPTEMBER,OCTOBER,NOVEMBER,DECEMBER," +
      "SUNDAY,MONDAY,TUESDAY,WEDNESDAY,THURSDAY,FRIDAY,SATURDAY",
  ],
  ['NTD(60,"Day Month")', "Dienstag M\xe4rz", GERMAN],
  ['DTN("M\xe4rz","Month")', 60, GERMAN],
  ["0", error(17), 'SET DATESTRINGS "JANUARY,FEBRUARY"'],
  ["0", error(17), 'D$=DATESTRINGS; SET DATESTRINGS "JA"+D$(8)'],
  ["0", error(33), 'SET DATESTRINGS DATESTRINGS+DIM(14,"X")'],
]);

examples("the clock, at noon on 7 June 1989", [
  ["CDN", 726262.5],
  ['DTN("")', 726262.5],
  ["CDS", "07-JUN-1989 12:00:00"],
  ["NTD(0)", "07-JUN-1989 12:00:00"],
  ["NTD(CDN+15)", "22-JUN-1989 12:00:00"],
  ["DAY", "06/07/89"],
  ["DAY", "04/26/85", 'SETDAY "04/26/85"'],
  ["DAY", "11-01-86", 'SETDAY "11-01-86"'],
  ["DAY", "06/22/89", 'SETDAY NTD(CDN+15,"MM/DD/YY")'],
  ["CDN", 726262.5, 'SETDAY "04/26/85"; SETTIME 1'],
  ["DAY", error(46), 'SETDAY "4/26/85"'],
  ["DAY", error(26), 'SETDAY "26/04/85"'],
  ["DAY", error(41), 'SETDAY "04/31/85"'],
  ["TIM", 12],
  ["TIM", 8.5, "SETTIME 8.5"],
  ["TIM", 20.5, "SETTIME 20.5"],
  ["TIM", 23.999999, "SETTIME 23.999999"],
  ["TIM", error(41), "SETTIME 24"],
]);

describe("at a quarter to midnight", () => {
  beforeEach(() => vi.setSystemTime(new Date(1984, 3, 26, 23, 45)));
  examples("the clock", [
    ["TIM", 23.75],
    ["DAY", "04/26/84"],
  ]);
});
