//! Any bytes as the choices that make a program, on which every code generator must agree with the evaluator.

#![no_main]

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| tachylite_shader::compare_generators(bytes));
