//! Damaged shaders of each stage, all the way from creation to the end of a draw or a dispatch.

use anyhow::{Context, Result};

use crate::victim::{Fate, Victim};

fn damage(module: &[u32], random: &mut fastrand::Rng) -> Vec<u32> {
    let mut damaged = module.to_vec();
    for _ in 0..random.u32(1..4) {
        let (at, other) = (random.usize(..module.len()), random.usize(..module.len()));
        damaged[at] = match random.u32(..5) {
            0 => damaged[at] ^ 1 << random.u32(..32),
            1 => damaged[at].wrapping_add_signed(random.i32(-3..4)),
            2 => random.u32(..module[3]),
            3 => [0, 1 << 16, 1 << 31, u32::MAX][other % 4],
            _ => module[other],
        };
    }
    damaged
}

#[test]
fn damaged_shaders_are_refused_with_a_reason_or_run_harmlessly() -> Result<()> {
    let count: u64 = std::env::var("TACHYLITE_TEST_MUTANTS").map_or(Ok(600), |count| count.parse())?;
    let (mut victim, mut ran) = (Victim::new()?, [0; 3]);
    let modules = victim.seeds.clone();
    for module in &modules {
        assert_eq!(victim.suffer(module)?, Fate::Ran);
    }
    for (seed, stage) in (0..count).zip((0..modules.len()).cycle()) {
        let damaged = damage(&modules[stage], &mut fastrand::Rng::with_seed(seed));
        ran[stage] += u64::from(victim.suffer(&damaged).with_context(|| format!("seed {seed}"))? == Fate::Ran);
    }
    assert!(ran.iter().all(|ran| (1..count / 4).contains(ran)), "of {count}, each stage ran {ran:?}");
    Ok(())
}
