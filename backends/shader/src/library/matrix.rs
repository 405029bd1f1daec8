//! Vectors and square matrices. A matrix is a slice of its columns, one after the other.

use crate::ir::typed::Float;

pub fn dot<'b>(a: &[Float<'b>], b: &[Float<'b>]) -> Float<'b> {
    a[1..].iter().zip(&b[1..]).fold(a[0] * b[0], |sum, (&a, &b)| a.mul_add(b, sum))
}

pub fn length<'b>(vector: &[Float<'b>]) -> Float<'b> {
    if let [only] = vector { only.abs() } else { dot(vector, vector).sqrt() }
}

pub fn normalize<'b>(vector: &[Float<'b>]) -> Vec<Float<'b>> {
    let scale = length(vector).recip();
    vector.iter().map(|&component| component * scale).collect()
}

pub fn cross<'b>(a: &[Float<'b>], b: &[Float<'b>]) -> Vec<Float<'b>> {
    [(1, 2), (2, 0), (0, 1)].map(|(i, j)| a[i] * b[j] - a[j] * b[i]).into()
}

pub fn reflect<'b>(incident: &[Float<'b>], normal: &[Float<'b>]) -> Vec<Float<'b>> {
    let twice = dot(normal, incident) * -2.0;
    incident.iter().zip(normal).map(|(&incident, &normal)| normal.mul_add(twice, incident)).collect()
}

pub fn refract<'b>(incident: &[Float<'b>], normal: &[Float<'b>], ratio: Float<'b>) -> Vec<Float<'b>> {
    let (cosine, one) = (dot(normal, incident), ratio.constant(1.0));
    let k = one - ratio * ratio * (one - cosine * cosine);
    let along_normal = ratio * cosine + k.sqrt();
    let component = |(&incident, &normal): (&Float<'b>, &Float<'b>)| {
        k.lt(0.0).select(k.constant(0.0), ratio * incident - along_normal * normal)
    };
    incident.iter().zip(normal).map(component).collect()
}

/// The determinant without one column and one row, with the sign of that place.
fn cofactor<'b>(matrix: &[Float<'b>], size: usize, column: usize, row: usize) -> Float<'b> {
    let kept = (0..size * size).filter(|at| at / size != column && at % size != row);
    let minor = determinant(&kept.map(|at| matrix[at]).collect::<Vec<_>>());
    if (column + row).is_multiple_of(2) { minor } else { -minor }
}

pub fn determinant<'b>(matrix: &[Float<'b>]) -> Float<'b> {
    let size = matrix.len().isqrt();
    if size == 1 {
        return matrix[0];
    }
    (1..size)
        .fold(matrix[0] * cofactor(matrix, size, 0, 0), |sum, row| sum + matrix[row] * cofactor(matrix, size, 0, row))
}

pub fn inverse<'b>(matrix: &[Float<'b>]) -> Vec<Float<'b>> {
    let (size, determinant) = (matrix.len().isqrt(), determinant(matrix));
    (0..size * size).map(|at| cofactor(matrix, size, at % size, at / size) / determinant).collect()
}
