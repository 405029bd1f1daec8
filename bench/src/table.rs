//! Tables of measurements where less is better, printed as Markdown.

use std::fmt::Write;

/// The first column is the subject. Each further column is followed by its ratio to the first.
pub struct Table {
    title: String,
    columns: Vec<String>,
    rows: Vec<(String, Vec<Option<f64>>)>,
}

fn three_digits(value: Option<f64>) -> String {
    match value {
        Some(value) => format!("{value:.*}", (2.0 - value.max(1e-3).log10().floor()).max(0.0) as usize),
        None => "failed".to_owned(),
    }
}

fn ratio(values: &[Option<f64>], column: usize) -> Option<f64> {
    Some(values[column]? / values[0]?)
}

impl Table {
    pub fn new<'a>(title: &str, columns: impl IntoIterator<Item = &'a str>) -> Self {
        Self { title: title.to_owned(), columns: columns.into_iter().map(str::to_owned).collect(), rows: Vec::new() }
    }

    /// Adds a row with one value for each column; `None` is a measurement that failed.
    pub fn push(&mut self, name: &str, values: impl IntoIterator<Item = Option<f64>>) {
        self.rows.push((name.to_owned(), values.into_iter().collect()));
    }

    /// A mean over some of the rows would flatter a driver that fails its worst, so any failure voids it.
    fn geometric_mean(&self, column: usize) -> Option<f64> {
        let sum: Option<f64> = self.rows.iter().map(|(_, values)| ratio(values, column).map(f64::ln)).sum();
        Some((sum? / self.rows.len() as f64).exp())
    }

    /// The least ratio of each row that has any.
    pub fn against_the_best(&self) -> Vec<(String, f64)> {
        let least =
            |values: &[Option<f64>]| (1..values.len()).filter_map(|column| ratio(values, column)).reduce(f64::min);
        self.rows.iter().filter_map(|(name, values)| Some((name.clone(), least(values)?))).collect()
    }

    pub fn render(&self, with_mean: bool) -> String {
        let line = |name: &str, first: String, other: &dyn Fn(usize) -> [String; 2]| {
            [name.to_owned(), first].into_iter().chain((1..self.columns.len()).flat_map(other)).collect::<Vec<_>>()
        };
        let heading = |column: usize| [self.columns[column].clone(), "ratio".to_owned()];
        let mut lines = vec![line(&self.title, self.columns[0].clone(), &heading)];
        for (name, values) in &self.rows {
            lines.push(line(name, three_digits(values[0]), &|column| {
                [values[column], ratio(values, column)].map(three_digits)
            }));
        }
        if with_mean && self.columns.len() > 1 {
            let mean = |column| [String::new(), three_digits(self.geometric_mean(column))];
            lines.push(line("geometric mean", String::new(), &mean));
        }
        let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
        let widths: Vec<usize> = (0..lines[0].len()).map(width).collect();
        let rule = |(column, &width): (usize, &usize)| "-".repeat(width - 1) + if column == 0 { "-" } else { ":" };
        lines.insert(1, widths.iter().enumerate().map(rule).collect());

        let mut text = String::new();
        for line in lines {
            let _ = write!(text, "| {:1$} |", line[0], widths[0]);
            for (cell, width) in line.iter().zip(&widths).skip(1) {
                let _ = write!(text, " {cell:>width$} |");
            }
            text.push('\n');
        }
        text
    }
}

#[cfg(test)]
mod tests {
    use super::Table;

    #[test]
    fn ratios_are_against_the_first_column_and_a_failure_voids_the_mean() {
        let mut table = Table::new("ms", ["us", "peer", "flaky"]);
        table.push("a", [Some(0.5), Some(1.0), None]);
        table.push("b", [Some(20.0), Some(160.0), Some(10.0)]);
        let expected = "\
| ms             |    us | peer | ratio |  flaky |  ratio |
| -------------- | ----: | ---: | ----: | -----: | -----: |
| a              | 0.500 | 1.00 |  2.00 | failed | failed |
| b              |  20.0 |  160 |  8.00 |   10.0 |  0.500 |
| geometric mean |       |      |  4.00 |        | failed |
";
        assert_eq!(table.render(true), expected);
    }
}
