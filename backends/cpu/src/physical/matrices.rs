//! The products of cooperative matrices that shaders may use.

use tachylite_runtime::OutArray;
use tachylite_runtime::vk::{self, ComponentTypeKHR as Component};
use tachylite_shader::abi::COOPERATIVE_SIDE;

/// The components of A, of B, and of the sums. Clients take the first that suits them.
const PRODUCTS: [[Component; 3]; 7] = [
    [Component::FLOAT16, Component::FLOAT16, Component::FLOAT32],
    [Component::FLOAT16, Component::FLOAT16, Component::FLOAT16],
    [Component::FLOAT32, Component::FLOAT32, Component::FLOAT32],
    [Component::SINT8, Component::SINT8, Component::SINT32],
    [Component::UINT8, Component::UINT8, Component::UINT32],
    [Component::UINT8, Component::SINT8, Component::SINT32],
    [Component::SINT8, Component::UINT8, Component::SINT32],
];

pub fn describe(out: &mut OutArray<vk::CooperativeMatrixPropertiesKHR>) {
    let saturating = PRODUCTS.into_iter().filter(|[.., sums]| [Component::SINT32, Component::UINT32].contains(sums));
    let all = PRODUCTS.into_iter().map(|types| (types, vk::FALSE)).chain(saturating.map(|types| (types, vk::TRUE)));
    for ([a, b, sums], saturates) in all {
        out.push_with(|out| {
            [out.m_size, out.n_size, out.k_size] = [COOPERATIVE_SIDE; 3];
            [out.a_type, out.b_type, out.c_type, out.result_type] = [a, b, sums, sums];
            (out.saturating_accumulation, out.scope) = (saturates, vk::ScopeKHR::SUBGROUP);
        });
    }
}
