//! Each file in `tests/passes` holds a program, a line `; after PASS...`, and what those passes make of the program.
//! `TACHYLITE_TEST_REFRESH=1` rewrites the last part.

use crate::ir::parse::parse;
use crate::ir::verify::verify;
use crate::passes::PASSES;
use std::fs;

const MARKER: &str = "; after ";

#[test]
fn passes_give_the_programs_on_file() {
    let files: Vec<_> = fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/passes")).unwrap().collect();
    assert!(!files.is_empty());
    for path in files.into_iter().map(|entry| entry.unwrap().path()) {
        let text = fs::read_to_string(&path).unwrap();
        let (input, rest) = text.split_once(MARKER).unwrap();
        let (names, expected) = rest.split_once('\n').unwrap();
        let pass = |name| PASSES.iter().find(|(known, _)| *known == name).unwrap().1;
        let program = names.split(' ').fold(parse(input).unwrap(), |program, name| pass(name)(program));
        verify(&program).unwrap();
        if std::env::var_os("TACHYLITE_TEST_REFRESH").is_some() {
            fs::write(&path, format!("{input}{MARKER}{names}\n{program}")).unwrap();
        } else {
            assert_eq!(program.to_string(), expected, "{}", path.display());
        }
    }
}
