//! Scenes of meshes in one pass.

use anyhow::Result;
use ash::vk;
use bytemuck::{Pod, Zeroable};
use glam::{Mat4, Quat, Vec3, Vec4, vec3, vec4};
use tachylite_harness::{
    Attachment, Geometry, GraphicsOptions, GraphicsPipeline, Mesh, Recorder, Resource, camera, noise,
};

use super::{Frame, Stage, colour};

/// The push constants of `object.vert`. The tint's alpha says how often a texture repeats along the mesh.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
pub struct Object {
    pub model: Mat4,
    pub tint: Vec4,
}

/// The uniforms of `object.vert`.
#[derive(Clone, Copy, Pod, Zeroable)]
#[repr(C)]
struct View {
    camera: Mat4,
    eye: Vec4,
    lights: [Mat4; 3],
}

/// Copies of one mesh.
pub struct Group {
    pub geometry: Geometry,
    pub objects: Vec<Object>,
}

/// A pipeline of `object.vert`, and its descriptors.
pub struct Material {
    pipeline: GraphicsPipeline,
    set: vk::DescriptorSet,
}

impl Material {
    pub fn draw(&self, commands: &Recorder<'_>, groups: &[Group]) {
        commands.bind_graphics(&self.pipeline);
        commands.bind_graphics_set(&self.pipeline, self.set);
        for Group { geometry, objects } in groups {
            commands.bind_geometry(geometry);
            for object in objects {
                commands.push_graphics(&self.pipeline, object);
                commands.draw_geometry(geometry, 1);
            }
        }
    }
}

fn tumbled(random: &mut fastrand::Rng, scale: f32, position: Vec3) -> Object {
    let turn = Quat::from_scaled_axis(vec3(random.f32(), random.f32(), random.f32()) * 4.0);
    Object { model: Mat4::from_scale_rotation_translation(Vec3::splat(scale), turn, position), tint: colour(random) }
}

impl Stage<'_> {
    /// The uniforms of a camera that looks at the origin.
    pub(super) fn view(&self, eye: Vec3, lights: [Mat4; 3]) -> Result<Resource> {
        let view = View { camera: camera(eye, Vec3::ZERO, 45.0, self.size), eye: eye.extend(1.0), lights };
        Ok(Resource::Uniform(self.device.buffer_with(&[view])?.raw))
    }

    pub(super) fn material(
        &self,
        fragment: &str,
        resources: &[Resource],
        attachments: &[Attachment],
    ) -> Result<Material> {
        let (layout, set) = self.device.descriptor_set(resources)?;
        let pipeline = self.device.graphics_pipeline(GraphicsOptions {
            vertex: &self.shaders["object.vert"],
            fragment: &self.shaders[fragment],
            set_layouts: &[layout],
            has_vertices: true,
            cull: vk::CullModeFlags::BACK,
            attachments,
            ..Default::default()
        })?;
        Ok(Material { pipeline, set })
    }

    pub(super) fn trilinear_tiles(&self) -> Result<Resource> {
        Ok(Resource::Texture(self.tiles(512)?, self.device.mipmap_sampler(1.0)?))
    }

    /// 35 knots of 3,072 triangles each, in no order of depth, over a floor. [`KNOTS_EYE`] sees them all.
    pub(super) fn knots(&self) -> Result<[Group; 2]> {
        let random = &mut fastrand::Rng::with_seed(1);
        let knot = |index: i32| {
            let object = tumbled(random, 1.25, 2.2 * vec3((index % 7 - 3) as f32, 0.0, (index / 7 - 2) as f32));
            Object { tint: object.tint.with_w(6.0), ..object }
        };
        let mut objects: Vec<_> = (0..35).map(knot).collect();
        random.shuffle(&mut objects);
        let floor = Object {
            model: Mat4::from_translation(-1.5 * Vec3::Y) * Mat4::from_scale(Vec3::splat(16.0)),
            tint: Vec4::ONE,
        };
        let cells = [self.scaled(128).max(32), self.scaled(12).max(4)];
        Ok([
            Group { geometry: self.device.geometry(&Mesh::knot(cells, 0.2))?, objects },
            Group { geometry: self.device.geometry(&Mesh::floor())?, objects: vec![floor] },
        ])
    }
}

pub const KNOTS_EYE: Vec3 = vec3(1.0, 8.0, 8.5);
pub const NO_LIGHTS: [Mat4; 3] = [Mat4::IDENTITY; 3];

fn one_pass(attachments: [Attachment; 2], material: Material, groups: impl AsRef<[Group]> + 'static) -> Frame {
    Box::new(move |commands| commands.render(&attachments, || material.draw(commands, groups.as_ref())))
}

/// 30,000 cubes with a draw each. The pipeline and the set change after every 50.
pub fn small_draws(stage: &Stage<'_>) -> Result<Frame> {
    let attachments = [stage.screen, stage.depth(1)?];
    let resources = [stage.view(vec3(0.0, 0.0, 60.0), NO_LIGHTS)?, stage.trilinear_tiles()?];
    let materials = [
        stage.material("matte.frag", &resources, &attachments)?,
        stage.material("glossy.frag", &resources, &attachments)?,
    ];
    let (geometry, random) = (stage.device.geometry(&Mesh::cube())?, &mut fastrand::Rng::with_seed(1));
    let mut cube = |_| {
        let position = (vec3(random.f32(), random.f32(), random.f32()) - 0.5) * vec3(84.0, 48.0, 20.0);
        tumbled(random, 0.18, position)
    };
    let batch = |_| [Group { geometry, objects: (0..stage.scaled(50)).map(&mut cube).collect() }];
    let batches: Vec<_> = (0..stage.scaled(600)).map(batch).collect();
    Ok(Box::new(move |commands| {
        commands.render(&attachments, || {
            batches.iter().zip(materials.iter().cycle()).for_each(|(batch, material)| material.draw(commands, batch));
        })
    }))
}

fn glossy_knots(stage: &Stage<'_>, attachments: [Attachment; 2]) -> Result<Frame> {
    let resources = [stage.view(KNOTS_EYE, NO_LIGHTS)?, stage.trilinear_tiles()?];
    Ok(one_pass(attachments, stage.material("glossy.frag", &resources, &attachments)?, stage.knots()?))
}

/// About 100,000 textured and lit triangles of ordinary size.
pub fn mesh(stage: &Stage<'_>) -> Result<Frame> {
    glossy_knots(stage, [stage.screen, stage.depth(1)?])
}

/// The same with four samples.
pub fn multisampling(stage: &Stage<'_>) -> Result<Frame> {
    let samples = stage.device.attachment(stage.screen.image.format, stage.size, 4)?;
    glossy_knots(stage, [samples.resolved_into(&stage.screen), stage.depth(4)?])
}

/// A terrain of a million triangles in one draw, of a pixel or two each.
pub fn tiny_triangles(stage: &Stage<'_>) -> Result<Frame> {
    let terrain = Mesh::surface([1000, 500].map(|cells| stage.scaled(cells)), |at| {
        vec3(16.0 * at.x - 8.0, 2.0 * noise(at, 6, 4) - 1.0, 5.0 - 10.0 * at.y)
    });
    let objects = vec![Object { model: Mat4::IDENTITY, tint: vec4(0.7, 0.8, 0.5, 1.0) }];
    let attachments = [stage.screen, stage.depth(1)?];
    let material = stage.material("matte.frag", &[stage.view(vec3(0.0, 11.0, 6.0), NO_LIGHTS)?], &attachments)?;
    Ok(one_pass(attachments, material, [Group { geometry: stage.device.geometry(&terrain)?, objects }]))
}

/// A floor and a ceiling that run to the horizon, with a large texture and an anisotropy of 16.
pub fn anisotropy(stage: &Stage<'_>) -> Result<Frame> {
    let plane = |angle| {
        let model =
            Mat4::from_rotation_x(angle) * Mat4::from_translation(-Vec3::Y) * Mat4::from_scale(Vec3::splat(300.0));
        Object { model, tint: Vec4::ONE }
    };
    let planes = Group {
        geometry: stage.device.geometry(&Mesh::floor())?,
        objects: [0.0, std::f32::consts::PI].map(plane).into(),
    };
    let texture = Resource::Texture(stage.tiles(2048)?, stage.device.mipmap_sampler(16.0)?);
    let attachments = [stage.screen, stage.depth(1)?];
    let material =
        stage.material("ground.frag", &[stage.view(vec3(1.0, 0.0, 3.0), NO_LIGHTS)?, texture], &attachments)?;
    Ok(one_pass(attachments, material, [planes]))
}
