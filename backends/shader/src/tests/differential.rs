//! Random programs give the same bytes before and after each pass, and as machine code.

use super::{generate, rig};
use crate::cranelift;
use crate::generator::{Generator, Isa};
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

fn assert_agree_with_the_evaluator(generators: &[(String, Generator)], count: u64) {
    seeds(count).for_each(|seed| rig::assert_agreement(generators, generate::program(seed), &format!("seed {seed}")));
}

#[test]
fn cranelift_agrees_with_the_evaluator() {
    assert_agree_with_the_evaluator(&rig::generators([Isa::Cranelift]), 200);
}

#[test]
fn each_wide_instruction_set_agrees_with_the_evaluator() {
    let wide = Isa::supported().filter(|&isa| isa != Isa::Cranelift);
    assert_agree_with_the_evaluator(&rig::generators(wide), 400);
}

#[test]
fn code_for_the_oldest_cpu_agrees_with_the_evaluator() {
    let generator = Generator::Cranelift(cranelift::Generator::baseline().unwrap());
    assert_agree_with_the_evaluator(&[("the baseline".into(), generator)], 60);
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
