//! Reads the euro reference rates of the European Central Bank, from its daily or its historical
//! CSV file, as published or as a spreadsheet saves it again.

use csv::{ReaderBuilder, StringRecord, Trim};
use std::collections::BTreeMap;
use std::fmt;

const MONTHS: [&str; 12] = [
    "january",
    "february",
    "march",
    "april",
    "may",
    "june",
    "july",
    "august",
    "september",
    "october",
    "november",
    "december",
];

/// A year, a month and a day.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Date(u16, u16, u16);

/// One row of the file.
#[derive(Debug, PartialEq)]
pub struct Day {
    pub date: Date,
    /// By currency code. `None` stands for `N/A` or an empty cell.
    rates: BTreeMap<String, Option<f64>>,
}

impl Day {
    /// How much of a currency one euro buys. An older day never stands in for this one.
    pub fn per_euro(&self, code: &str) -> Result<f64, String> {
        let rate = self.rates.get(code).ok_or_else(|| format!("there is no column for {code}"))?;
        rate.ok_or_else(|| format!("there is no rate for {code} on {}, the newest day", self.date))
    }
}

/// The row with the latest date, wherever it stands.
pub fn newest_day(file: &[u8]) -> Result<Day, String> {
    let text = decode(file)?.replace("\r\n", "\n").replace('\r', "\n");
    let (header_line, separator) = (1..)
        .zip(text.lines())
        .find_map(|(number, line)| Some((number, separator_of_header(line)?)))
        .ok_or("there is no header: no line has a column called `Date`")?;
    let table: Vec<_> = text.lines().skip(header_line - 1).collect();
    let table = table.join("\n");
    let mut reader = (ReaderBuilder::new().delimiter(separator).flexible(true).trim(Trim::All))
        .from_reader(table.as_bytes());
    let header = reader.headers().map_err(|error| error.to_string())?.clone();

    let mut days = BTreeMap::new();
    for row in reader.records() {
        let row = row.map_err(|error| error.to_string())?;
        if row.iter().all(str::is_empty) {
            continue;
        }
        // The reader's position is that of any blank lines before the row.
        let offset = row.position().map_or(0, |position| position.byte() as usize);
        let located = |error| {
            let start = table.len() - table[offset..].trim_start_matches('\n').len();
            format!("line {}: {error}", header_line + table[..start].matches('\n').count())
        };
        let day = read_day(&header, &row).map_err(located)?;
        if days.get(&day.date).is_some_and(|earlier| *earlier != day) {
            return Err(located(format!("{} comes twice, with different rates", day.date)));
        }
        days.insert(day.date, day);
    }
    Ok(days.pop_last().ok_or("there are no rates below the header")?.1)
}

fn decode(file: &[u8]) -> Result<String, String> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let (pairs, odd) = bytes.as_chunks();
        let units: Vec<_> = pairs.iter().map(|pair| unit(*pair)).collect();
        let text = String::from_utf16(&units).ok().filter(|_| odd.is_empty());
        text.ok_or_else(|| "the file is marked as UTF-16, but is not".to_owned())
    };
    match file {
        [b'P', b'K', 3, 4, ..] => Err("this is a ZIP archive or a workbook, not a CSV file".into()),
        [b'<', ..] => Err("this is XML or HTML, not a CSV file".into()),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        _ if file.contains(&0) => Err("the file holds zero bytes; save it as UTF-8".into()),
        // All that is read is ASCII, so a code page does no harm.
        _ => Ok(String::from_utf8_lossy(file).trim_start_matches('\u{feff}').to_owned()),
    }
}

fn is_date_title(cell: &str) -> bool {
    cell.trim().trim_matches('"').trim().eq_ignore_ascii_case("date")
}

fn separator_of_header(line: &str) -> Option<u8> {
    let separator = line.bytes().find(|byte| b",;\t|".contains(byte))?;
    line.split(char::from(separator)).any(is_date_title).then_some(separator)
}

/// The cells of a row, less the empty ones that a trailing separator leaves.
fn cells(row: &StringRecord) -> Vec<&str> {
    // A quote after a space is not taken for one by the CSV reader.
    let mut cells: Vec<_> = row.iter().map(|cell| cell.trim_matches('"').trim()).collect();
    while cells.pop_if(|cell| cell.is_empty()).is_some() {}
    cells
}

fn read_day(header: &StringRecord, row: &StringRecord) -> Result<Day, String> {
    let (titles, values) = (cells(header), cells(row));
    if row.len() < titles.len() || values.len() > titles.len() {
        return Err(format!(
            "the header has {} cells, but this row {}",
            titles.len(),
            values.len()
        ));
    }
    let columns = titles.into_iter().zip(values.into_iter().chain(std::iter::repeat("")));
    let date = columns.clone().find(|(title, _)| is_date_title(title));
    let date = read_date(date.map_or("", |(_, value)| value))?;
    let currencies = columns
        .filter(|(title, _)| title.len() == 3 && title.chars().all(|c| c.is_ascii_alphabetic()));

    let with = |mark| currencies.clone().map(|(_, value)| value).find(|value| value.contains(mark));
    if let (Some(point), Some(comma)) = (with('.'), with(',')) {
        return Err(format!(
            "both `.` and `,` are used in numbers ({point:?}, {comma:?}); \
             save the file without thousands separators"
        ));
    }
    let mut rates = BTreeMap::new();
    for (code, value) in currencies {
        let rate = read_rate(value).map_err(|error| format!("{code}: {error}"))?;
        if rates.insert(code.to_uppercase(), rate).is_some() {
            return Err(format!("the header names {code} twice"));
        }
    }
    Ok(Day { date, rates })
}

fn read_rate(cell: &str) -> Result<Option<f64>, String> {
    if cell.is_empty() || cell.eq_ignore_ascii_case("N/A") {
        return Ok(None);
    }
    match cell.replace(',', ".").parse::<f64>() {
        Ok(rate) if rate.is_finite() && rate > 0.0 => Ok(Some(rate)),
        _ => Err(format!("{cell:?} is not a rate; expected a number above zero, or N/A")),
    }
}

/// Reads `2026-11-23`, `23 November 2026` and `23.11.2026`. In `01/02/2026` the order is unknown.
fn read_date(cell: &str) -> Result<Date, String> {
    let number = |digits: &str| digits.parse::<u16>().ok();
    let named = |name: &str| {
        let name = name.to_lowercase();
        (1..).zip(MONTHS).find(|(_, month)| name == *month || name == month[..3]).map(|m| m.0)
    };
    let parts = match cell.split(['-', ' ', '\u{a0}', '.', '/']).collect::<Vec<_>>()[..] {
        [year, month, day] if year.len() == 4 => [number(year), number(month), number(day)],
        [day, month, year] if cell.contains('.') => [number(year), number(month), number(day)],
        [day, month, year] => [number(year), named(month), number(day)],
        _ => [None; 3],
    };
    match parts {
        [Some(year @ 1999..), Some(month @ 1..=12), Some(day @ 1..=31)] => {
            Ok(Date(year, month, day))
        }
        _ => Err(format!("{cell:?} is not a date such as 2026-11-23 or 23 November 2026")),
    }
}

impl fmt::Display for Date {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}-{:02}-{:02}", self.0, self.1, self.2)
    }
}
