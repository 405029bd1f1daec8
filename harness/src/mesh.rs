//! Triangle meshes made from formulas, and a camera to see them with.

use std::f32::consts::TAU;
use std::mem::offset_of;

use anyhow::Result;
use ash::vk;
use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Vec2, Vec3, vec2, vec3};

use crate::Device;

#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Vertex {
    position: Vec3,
    normal: Vec3,
    coordinates: Vec2,
}

impl Vertex {
    pub(crate) fn input_state() -> vk::PipelineVertexInputStateCreateInfo<'static> {
        const fn attribute(location: u32, format: vk::Format, offset: usize) -> vk::VertexInputAttributeDescription {
            vk::VertexInputAttributeDescription { location, binding: 0, format, offset: offset as u32 }
        }
        const BINDINGS: &[vk::VertexInputBindingDescription] = &[vk::VertexInputBindingDescription {
            binding: 0,
            stride: size_of::<Vertex>() as u32,
            input_rate: vk::VertexInputRate::VERTEX,
        }];
        const ATTRIBUTES: &[vk::VertexInputAttributeDescription] = &[
            attribute(0, vk::Format::R32G32B32_SFLOAT, offset_of!(Vertex, position)),
            attribute(1, vk::Format::R32G32B32_SFLOAT, offset_of!(Vertex, normal)),
            attribute(2, vk::Format::R32G32_SFLOAT, offset_of!(Vertex, coordinates)),
        ];
        vk::PipelineVertexInputStateCreateInfo::default()
            .vertex_binding_descriptions(BINDINGS)
            .vertex_attribute_descriptions(ATTRIBUTES)
    }
}

/// Its triangles run anticlockwise when seen from outside. Y is up.
#[derive(Default)]
pub struct Mesh {
    vertices: Vec<Vertex>,
    indices: Vec<u32>,
}

/// A mesh in a device's buffers.
#[derive(Clone, Copy)]
pub struct Geometry {
    pub(crate) vertices: vk::Buffer,
    pub(crate) indices: vk::Buffer,
    pub(crate) index_count: u32,
}

/// From the world to Vulkan's clip space, for a picture of `size`.
pub fn camera(eye: Vec3, target: Vec3, degrees_high: f32, size: [u32; 2]) -> Mat4 {
    let projection = Mat4::perspective_rh(degrees_high.to_radians(), size[0] as f32 / size[1] as f32, 0.1, 500.0);
    Mat4::from_scale(vec3(1.0, -1.0, 1.0)) * projection * Mat4::look_at_rh(eye, target, Vec3::Y)
}

/// The same for parallel light from `direction`, onto a ball of `radius` around the origin.
pub fn sunlight(direction: Vec3, radius: f32) -> Mat4 {
    let projection = Mat4::orthographic_rh(-radius, radius, radius, -radius, -radius, radius);
    projection * Mat4::look_to_rh(Vec3::ZERO, -direction.normalize(), Vec3::Y)
}

impl Mesh {
    /// A grid of `cells` over a surface whose two parameters run from 0 to 1.
    pub fn surface(cells: [u32; 2], point: impl Fn(Vec2) -> Vec3) -> Self {
        let mut mesh = Self::default();
        mesh.add_surface(cells, point);
        mesh
    }

    fn add_surface(&mut self, [columns, rows]: [u32; 2], point: impl Fn(Vec2) -> Vec3) {
        const STEP: f32 = 1e-3;
        let first = self.vertices.len() as u32;
        for (row, column) in (0..=rows).flat_map(|row| (0..=columns).map(move |column| (row, column))) {
            let at = vec2(column as f32 / columns as f32, row as f32 / rows as f32);
            // Just inside the edge, where a pole has no tangents.
            let inner = at.clamp(Vec2::splat(STEP), Vec2::splat(1.0 - STEP));
            let [along, across] =
                [Vec2::X, Vec2::Y].map(|axis| point(inner + STEP * axis) - point(inner - STEP * axis));
            self.vertices.push(Vertex {
                position: point(at),
                normal: along.cross(across).normalize_or_zero(),
                coordinates: at,
            });
            if row < rows && column < columns {
                let (corner, above) = (first + row * (columns + 1) + column, columns + 1);
                self.indices.extend([0, 1, above + 1, 0, above + 1, above].map(|offset| corner + offset));
            }
        }
    }

    /// A level square around the origin, with sides of 2.
    pub fn floor() -> Self {
        Self::surface([1, 1], |at| vec3(2.0 * at.x - 1.0, 0.0, 1.0 - 2.0 * at.y))
    }

    /// A cube around the origin, with sides of 2.
    pub fn cube() -> Self {
        let mut mesh = Self::default();
        for normal in [Vec3::X, Vec3::Y, Vec3::Z, -Vec3::X, -Vec3::Y, -Vec3::Z] {
            let along = vec3(normal.z, normal.x, normal.y);
            mesh.add_surface([1, 1], |at| {
                normal + (2.0 * at.x - 1.0) * along + (2.0 * at.y - 1.0) * normal.cross(along)
            });
        }
        mesh
    }

    /// An upright solid with flat sides, whose outline runs through these radii and heights from the bottom up.
    pub fn prism(sides: u32, outline: &[Vec2]) -> Self {
        let mut mesh = Self::default();
        for (side, pair) in (0..sides).flat_map(|side| outline.windows(2).map(move |pair| (side, pair))) {
            let [left, right] =
                [side, side + 1].map(|corner| Vec2::from_angle(-TAU * (corner % sides) as f32 / sides as f32));
            mesh.add_surface([1, 1], |at| {
                let (level, ring) = (pair[0].lerp(pair[1], at.y), left.lerp(right, at.x));
                vec3(ring.x * level.x, level.y, ring.y * level.x)
            });
        }
        mesh
    }

    /// A tube along a trefoil knot, which reaches to about 1 from the origin.
    pub fn knot(cells: [u32; 2], thickness: f32) -> Self {
        Self::surface(cells, |at| {
            let ([around, through], tube) =
                ([2.0, 3.0].map(|turns| Vec2::from_angle(turns * TAU * at.x)), Vec2::from_angle(TAU * at.y));
            let (radius, outward) = (2.0 + through.x, around.extend(0.0));
            // The knot lies on a torus, whose normal is square to it.
            let normal = through.x * outward + through.y * Vec3::Z;
            let tangent = 2.0 * radius * around.perp().extend(0.0) + 3.0 * (through.x * Vec3::Z - through.y * outward);
            let centre = (2.0 * outward + normal) / 3.0;
            centre + thickness * (tube.x * normal + tube.y * normal.cross(tangent).normalize())
        })
    }
}

impl Device {
    pub fn geometry(&self, mesh: &Mesh) -> Result<Geometry> {
        Ok(Geometry {
            vertices: self.buffer_with(&mesh.vertices)?.raw,
            indices: self.buffer_with(&mesh.indices)?.raw,
            index_count: mesh.indices.len() as u32,
        })
    }
}
