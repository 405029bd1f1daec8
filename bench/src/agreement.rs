//! Whether two drivers computed the same thing.

use anyhow::{Result, bail, ensure};

/// How closely two outputs must match. `outliers` is the share of elements that may differ freely.
#[derive(Clone, Copy)]
pub enum Agreement {
    Exact,
    Counts {
        outliers: f64,
    },
    /// `tolerance` is absolute below 1, and relative above.
    Floats {
        tolerance: f32,
        outliers: f64,
    },
    /// `tolerance` holds for each byte of a word.
    Pixels {
        tolerance: u8,
        outliers: f64,
    },
}

impl Agreement {
    pub fn check(self, ours: &[u32], theirs: &[u32]) -> Result<()> {
        ensure!(ours.len() == theirs.len(), "{} words against {}", ours.len(), theirs.len());
        ensure!(ours.iter().any(|&word| word != 0), "the output is all zero");
        let outliers = match self {
            Self::Exact => 0.0,
            Self::Counts { outliers } | Self::Floats { outliers, .. } | Self::Pixels { outliers, .. } => outliers,
        };
        let agree = |a: u32, b: u32| match self {
            Self::Exact | Self::Counts { .. } => a == b,
            Self::Floats { tolerance, .. } => {
                let (a, b) = (f32::from_bits(a), f32::from_bits(b));
                b.is_finite() && (a - b).abs() <= tolerance * b.abs().max(1.0)
            }
            Self::Pixels { tolerance, .. } => {
                a.to_ne_bytes().into_iter().zip(b.to_ne_bytes()).all(|(a, b)| a.abs_diff(b) <= tolerance)
            }
        };
        let different: Vec<usize> = (0..ours.len()).filter(|&index| !agree(ours[index], theirs[index])).collect();
        if different.len() as f64 > outliers * ours.len() as f64 {
            let show = |word| match self {
                Self::Exact | Self::Counts { .. } => u32::to_string(&word),
                Self::Floats { .. } => f32::from_bits(word).to_string(),
                Self::Pixels { .. } => format!("{:?}", word.to_ne_bytes()),
            };
            let first = different[0];
            let (count, a, b) = (different.len(), show(ours[first]), show(theirs[first]));
            bail!("{count} of {} elements differ; element {first} is {a} against {b}", ours.len());
        }
        Ok(())
    }
}

#[cfg(test)]
mod tests {
    use super::Agreement::{Counts, Exact, Floats, Pixels};

    #[test]
    fn integers_may_differ_only_in_the_allowed_share() {
        assert!(Exact.check(&[1, 2], &[1, 2]).is_ok());
        let error = Exact.check(&[1, 2], &[1, 3]).unwrap_err();
        assert_eq!(error.to_string(), "1 of 2 elements differ; element 1 is 2 against 3");
        assert!(Counts { outliers: 0.25 }.check(&[1, 2, 3, 4], &[1, 2, 3, 9]).is_ok());
        assert!(Counts { outliers: 0.25 }.check(&[1, 2, 3, 4], &[1, 2, 9, 9]).is_err());
    }

    #[test]
    fn each_channel_of_a_pixel_has_the_tolerance() {
        let check =
            |a, b| Pixels { tolerance: 8, outliers: 0.0 }.check(&[u32::from_ne_bytes(a)], &[u32::from_ne_bytes(b)]);
        assert!(check([8, 0, 255, 9], [0, 8, 247, 9]).is_ok());
        assert!(check([8, 0, 255, 9], [8, 0, 255, 0]).is_err());
    }

    #[test]
    fn outputs_that_are_empty_or_not_finite_never_agree() {
        let check = |a: f32, b: f32| Floats { tolerance: 0.01, outliers: 0.0 }.check(&[a.to_bits()], &[b.to_bits()]);
        assert!(check(100.0, 100.5).is_ok());
        for (a, b) in [(100.0, 102.0), (0.0, 0.0), (f32::NAN, f32::NAN), (1.0, f32::INFINITY)] {
            assert!(check(a, b).is_err(), "{a} and {b}");
        }
    }
}
