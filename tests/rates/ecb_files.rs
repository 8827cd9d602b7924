//! The currency example's reader, on made-up files in the two published layouts.

use crate::ecb::newest_day;

const DAILY: &str = "Date, USD, JPY, XTS, \n05 March 2024, 1.125, 160.50, 7, \n";
const HISTORY: &str = "Date,USD,CYP,JPY,\n\
                       2024-03-05,1.125,N/A,160.5,\n\
                       2024-03-04,1.25,0.5,161,\n";

#[track_caller]
fn assert_reads(file: impl AsRef<[u8]>) {
    let day = newest_day(file.as_ref()).unwrap();
    assert_eq!(day.date.to_string(), "2024-03-05");
    assert_eq!((day.per_euro("USD"), day.per_euro("JPY")), (Ok(1.125), Ok(160.5)));
}

#[test]
fn both_layouts_read_alike_however_they_are_saved() {
    for file in [DAILY, HISTORY] {
        assert_reads(file);
        assert_reads(format!("\u{feff}{file}"));
        assert_reads(file.replace('\n', "\r\n"));
        assert_reads(file.replace('\n', "\r"));
        assert_reads(file.replace(',', ";").replace('.', ","));
        assert_reads(file.replace(',', "\t"));
        assert_reads(format!("sep=,\nReference rates\n\n{file}\n,,,\n"));
        let wide = format!("\u{feff}{file}");
        assert_reads(wide.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>());
        assert_reads(wide.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>());
    }
    assert_reads("\"Date\",\"USD\",\"JPY\"\n\"05.03.2024\",\"1,125\",\"160,5\"");
    assert_reads("JPY,Remarks,Date,USD\n160.5,checked,5-Mar-2024,1.125");
}

#[test]
fn the_newest_row_need_not_come_first() {
    assert_reads("Date,USD,JPY\n2023-12-29,2,3\n2024-03-05,1.125,160.5\n2024-02-29,4,5\n");
}

#[test]
fn an_older_rate_never_stands_in_for_a_missing_one() {
    let day = newest_day(HISTORY.as_bytes()).unwrap();
    let error = |code| day.per_euro(code).unwrap_err();
    assert_eq!(error("CYP"), "there is no rate for CYP on 2024-03-05, the newest day");
    assert_eq!(error("GBP"), "there is no column for GBP");
}

#[test]
fn what_cannot_be_read_is_refused_with_its_line_and_cause() {
    for (file, cause) in [
        ("", "there is no header"),
        ("Date,USD\n", "there are no rates"),
        ("<?xml version=\"1.0\"?>", "this is XML"),
        ("PK\x03\x04", "this is a ZIP archive"),
        ("Date,USD\n2024-03-05,1,125\n", "line 2: the header has 2 cells, but this row 3"),
        ("Date,USD,JPY,\n2024-03-05,1.1", "line 2: the header has 3 cells, but this row 2"),
        ("Title\nDate,USD\n\n01/02/2024,1.1\n", "line 4: \"01/02/2024\" is not a date"),
        ("Date,USD\n2024-13-05,1.1\n", "line 2: \"2024-13-05\" is not a date"),
        ("Date,USD\n2024-03-05,-1.1\n", "line 2: USD: \"-1.1\" is not a rate"),
        ("Date,USD\n2024-03-05,NaN\n", "line 2: USD: \"NaN\" is not a rate"),
        ("Date;USD;KRW\n2024-03-05;1,1;1.475\n", "line 2: both `.` and `,` are used"),
        ("Date,USD,USD\n2024-03-05,1,2\n", "line 2: the header names USD twice"),
        ("Date,USD\n2024-03-05,1\n2024-03-05,2\n", "line 3: 2024-03-05 comes twice"),
    ] {
        let error = newest_day(file.as_bytes()).unwrap_err();
        assert!(error.starts_with(cause), "{file:?}: {error}");
    }
}
