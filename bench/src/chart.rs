//! A bar for each workload's ratio, as SVG.

const ROW: usize = 18;
const LABELS: f64 = 150.0;
const WIDTH: f64 = 720.0;
/// The axis is logarithmic, so that a loss looks as large as the same gain.
const DOUBLING: f64 = 80.0;
const TICKS: [f64; 7] = [0.5, 1.0, 2.0, 4.0, 8.0, 16.0, 32.0];

/// A title, and the name and the ratio of each row.
pub type Section = (&'static str, Vec<(String, f64)>);

fn x_of(ratio: f64) -> f64 {
    LABELS + DOUBLING * (ratio / TICKS[0]).log2().clamp(0.0, TICKS.len() as f64 - 0.6)
}

pub fn render(sections: &[Section]) -> String {
    let rows: usize = sections.iter().map(|(_, rows)| rows.len() + 2).sum();
    let bottom = (rows + 2) * ROW;
    let mut lines = vec![
        format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom}" font-family="sans-serif" font-size="12">"#
        ),
        r#"<rect width="100%" height="100%" fill="white"/>"#.to_owned(),
    ];
    for tick in TICKS {
        let x = x_of(tick);
        lines.push(format!(r#"<path d="M{x} {ROW}V{bottom}" stroke="gainsboro"/><text x="{x}" y="13" text-anchor="middle">{tick}×</text>"#));
    }
    let mut y = ROW;
    for (title, rows) in sections {
        y += 2 * ROW;
        lines.push(format!(r#"<text x="8" y="{y}" font-weight="bold">{title}, against the faster peer</text>"#));
        for (name, ratio) in rows {
            y += ROW;
            let (level, end) = (x_of(1.0), x_of(*ratio));
            lines.push(format!(
                r#"<text x="8" y="{y}">{name}</text><text x="{:.0}" y="{y}">{ratio:.1}</text>"#,
                end.max(level) + 5.0
            ));
            lines.push(format!(r#"<path d="M{level} {}H{end:.0}" stroke="steelblue" stroke-width="12"/>"#, y - 4));
        }
    }
    lines.join("\n") + "\n</svg>\n"
}
