//! Random programs give the same bytes before and after each pass, and as machine code.

use super::{generate, rig};
use crate::cranelift::Generator;
use crate::ir::parse::parse;
use crate::passes;

/// `TACHYLITE_TEST_SEEDS=FIRST..END` asks for a longer search than the default.
fn seeds(default: u64) -> std::ops::Range<u64> {
    let Ok(range) = std::env::var("TACHYLITE_TEST_SEEDS") else { return 0..default };
    let (first, end) = range.split_once("..").expect("TACHYLITE_TEST_SEEDS is FIRST..END");
    first.parse().unwrap()..end.parse().unwrap()
}

#[test]
fn each_pass_keeps_the_result() {
    for seed in seeds(200) {
        let (program, buffers) = generate::program(seed);
        let expected = rig::evaluate(&program, buffers.clone());
        let mut before = program.clone();
        passes::lower(program, |pass, after| {
            let is_same = rig::evaluate(after, buffers.clone()) == expected;
            assert!(is_same, "seed {seed}: {pass} changed the result of\n{before}\nto that of\n{after}");
            before = after.clone();
        });
    }
}

fn assert_agrees_with_the_evaluator(generator: &Generator, count: u64) {
    for seed in seeds(count) {
        let (program, buffers) = generate::program(seed);
        let expected = rig::evaluate(&program, buffers.clone());
        let lowered = passes::lower(program, |_, _| {});
        assert!(rig::execute(generator, &lowered, buffers) == expected, "seed {seed}: wrong code for\n{lowered}");
    }
}

#[test]
fn code_for_this_cpu_agrees_with_the_evaluator() {
    assert_agrees_with_the_evaluator(&Generator::native().unwrap(), 200);
}

#[test]
fn code_for_the_oldest_cpu_agrees_with_the_evaluator() {
    assert_agrees_with_the_evaluator(&Generator::baseline().unwrap(), 60);
}

#[test]
fn the_text_form_reads_back() {
    for seed in seeds(50) {
        let (program, _) = generate::program(seed);
        for text in [program.to_string(), passes::lower(program, |_, _| {}).to_string()] {
            assert_eq!(parse(&text).unwrap().to_string(), text);
        }
    }
}
