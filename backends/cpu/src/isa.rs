//! The instruction set that shaders are compiled for.

use tachylite_runtime::Result;
use tachylite_runtime::settings::{self, Settings, bad_value, variable};
use tachylite_shader::Isa;

/// As `TACHYLITE_ISA` names it.
pub fn keyword(isa: Isa) -> String {
    format!("{isa:?}").to_lowercase()
}

/// The one that the settings ask for, or else the best.
pub fn chosen(settings: &Settings) -> Result<Isa> {
    choose(settings.isa, &Vec::from_iter(Isa::supported()))
}

fn choose(asked: Option<settings::Isa>, supported: &[Isa]) -> Result<Isa> {
    let isa = match asked {
        None => Isa::best(),
        Some(settings::Isa::Avx2) => Isa::Avx2,
        Some(settings::Isa::Avx512) => Isa::Avx512,
        Some(_) => Isa::Cranelift,
    };
    if supported.contains(&isa) {
        return Ok(isa);
    }
    let keywords: Vec<_> = supported.iter().copied().map(keyword).collect();
    Err(bad_value(variable::ISA, keyword(isa), format!("one that this processor runs: {}", keywords.join(" or "))))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_set_that_the_processor_lacks_is_refused_by_name() {
        let supported = [Isa::Cranelift, Isa::Avx2];
        assert_eq!(choose(Some(settings::Isa::Avx2), &supported).unwrap(), Isa::Avx2);
        assert_eq!(
            choose(Some(settings::Isa::Avx512), &supported).unwrap_err().reason(),
            Some("TACHYLITE_ISA is \"avx512\", but must be one that this processor runs: cranelift or avx2")
        );
    }
}
