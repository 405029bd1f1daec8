//! Image instructions.

use super::item::Item;
use super::{Handled, Translator};
use crate::error::{Checked, ensure, refuse};
use crate::image::declared_format;
use crate::image::request::{Argument, Detail, Dimension, Operation, Request};
use crate::image::view::{Location, View};
use crate::ir::typed::{Float, Int};
use crate::ir::{self, Type, Value};
use crate::spirv::Instruction;
use crate::spirv::types::{ImageType, Kind, Slot};
use crate::texel::TexelFormat;
use spirv::{Dim, ImageOperands, Op, StorageClass};
use std::array;

#[derive(Clone, Copy)]
struct Image<'a> {
    ty: ImageType,
    dimension: Dimension,
    record: Int<'a>,
    /// Null unless the image is a sampled one.
    sampler: Int<'a>,
}

impl Image<'_> {
    fn request(self, operation: Operation) -> Request {
        Request::new(operation, self.dimension, self.ty.is_arrayed)
    }
}

/// The instruction that does the same but for reporting residency, which its result type still asks for.
fn without_residency(op: Op) -> Op {
    use Op::*;
    match op {
        ImageSparseSampleImplicitLod => ImageSampleImplicitLod,
        ImageSparseSampleExplicitLod => ImageSampleExplicitLod,
        ImageSparseSampleDrefImplicitLod => ImageSampleDrefImplicitLod,
        ImageSparseSampleDrefExplicitLod => ImageSampleDrefExplicitLod,
        ImageSparseFetch => ImageFetch,
        ImageSparseGather => ImageGather,
        ImageSparseDrefGather => ImageDrefGather,
        ImageSparseRead => ImageRead,
        other => other,
    }
}

/// A texel, and then its residency code.
type Answer<'a> = [Int<'a>; 5];

/// Where each optional operand of an image instruction stands.
#[derive(Default)]
struct Options {
    bias: Option<usize>,
    level: Option<usize>,
    gradients: Option<usize>,
    offset: Option<usize>,
    four_offsets: Option<usize>,
    sample: Option<usize>,
    least_level: Option<usize>,
}

impl Options {
    /// `at` is the index of the mask.
    fn parse(inst: Instruction, at: usize) -> Checked<Self> {
        let mask = ImageOperands::from_bits_truncate(inst.word(at).unwrap_or(0));
        let mut next = at + 1;
        let mut take = |flags: ImageOperands, count: usize| {
            let present = mask.intersects(flags).then_some(next);
            next += present.map_or(0, |_| count);
            present
        };
        Ok(Self {
            bias: take(ImageOperands::BIAS, 1),
            level: take(ImageOperands::LOD, 1),
            gradients: take(ImageOperands::GRAD, 2),
            offset: take(ImageOperands::CONST_OFFSET | ImageOperands::OFFSET, 1),
            four_offsets: take(ImageOperands::CONST_OFFSETS, 1),
            sample: take(ImageOperands::SAMPLE, 1),
            least_level: take(ImageOperands::MIN_LOD, 1),
        })
    }
}

impl<'a> Translator<'a> {
    pub(super) fn image_instruction(&mut self, inst: Instruction) -> Checked<Handled> {
        use Op::*;
        let inst = Instruction { op: without_residency(inst.op), ..inst };
        match inst.op {
            ImageSparseTexelsResident => {
                let code = self.words(inst, 2, 1)?[0];
                self.define_numbers(inst, [code.eq(0).value])
            }
            Image => {
                let record = self.image(inst, 2)?.record;
                ensure(self.result_type(inst)?.slots()? == [Slot::Image], "its result should be an image")?;
                self.define_slots(inst, &[record.value])
            }
            ImageSampleImplicitLod | ImageSampleProjImplicitLod | ImageGather | ImageQueryLod => {
                self.sample(inst, false)
            }
            ImageSampleExplicitLod | ImageSampleProjExplicitLod => self.sample(inst, false),
            ImageSampleDrefImplicitLod | ImageSampleProjDrefImplicitLod => self.sample(inst, true),
            ImageSampleDrefExplicitLod | ImageSampleProjDrefExplicitLod | ImageDrefGather => self.sample(inst, true),
            ImageFetch | ImageRead => self.read_texel(inst),
            ImageWrite => self.write_texel(inst),
            ImageTexelPointer => self.texel_pointer(inst),
            ImageQuerySize | ImageQuerySizeLod | ImageQueryLevels | ImageQuerySamples => self.query(inst),
            _ => Ok(Handled::No),
        }
    }

    fn image(&mut self, inst: Instruction, at: usize) -> Checked<Image<'a>> {
        let item = self.operand(inst, at)?;
        self.as_image(&item)
    }

    fn as_image(&self, item: &Item) -> Checked<Image<'a>> {
        let (Kind::Image(ty) | Kind::SampledImage(ty)) = item.ty.kind else { refuse!("an operand should be an image") };
        let dimension = match ty.dim {
            Dim::Dim1D | Dim::DimBuffer => Dimension::One,
            Dim::Dim2D | Dim::DimRect | Dim::DimSubpassData => Dimension::Two,
            Dim::Dim3D if !ty.is_arrayed => Dimension::Three,
            Dim::DimCube => Dimension::Cube,
            dim => refuse!("a shader cannot use such an image of {dim:?}"),
        };
        let sampler = item.values.get(1).copied().unwrap_or_else(|| self.b.constant(Type::I64, 0));
        Ok(Image { ty, dimension, record: self.b.int(item.values[0]), sampler: self.b.int(sampler) })
    }

    /// The first `count` components of an operand, as signed words.
    fn words(&mut self, inst: Instruction, at: usize, count: usize) -> Checked<Vec<Int<'a>>> {
        let item = self.operand(inst, at)?;
        let word = |(slot, &value): (&Slot, &Value)| match slot {
            Slot::Int(_) => Ok(self.b.int(value).sign_extend(slot.bits()).resize(Type::I32)),
            _ => refuse!("an operand should hold integers"),
        };
        ensure(item.values.len() >= count, "an operand has too few components")?;
        item.ty.slots()?.iter().zip(item.values.iter()).take(count).map(word).collect()
    }

    fn optional_word(&mut self, inst: Instruction, at: Option<usize>) -> Checked<Int<'a>> {
        at.map_or(Ok(self.b.u32(0)), |at| Ok(self.words(inst, at, 1)?[0]))
    }

    fn singles(&mut self, inst: Instruction, at: usize, count: usize) -> Checked<Vec<Float<'a>>> {
        let floats = self.floats(inst, at)?.all;
        ensure(floats.len() >= count, "an operand has too few components")?;
        Ok(floats[..count].iter().map(|x| x.resize(Type::F32)).collect())
    }

    /// The x, y, and slice or layer that an integer coordinate names.
    fn position(&mut self, inst: Instruction, at: usize, image: Image, offset: Option<usize>) -> Checked<[Int<'a>; 3]> {
        let axes = image.dimension.coordinates();
        let has_layer = image.ty.is_arrayed && axes < 3;
        let coordinates = self.words(inst, at, axes + usize::from(has_layer))?;
        let mut position = [self.b.u32(0); 3];
        position[..axes].copy_from_slice(&coordinates[..axes]);
        if has_layer {
            position[2] = coordinates[axes];
        }
        for (axis, offset) in offset.map_or(Ok(Vec::new()), |at| self.words(inst, at, axes))?.into_iter().enumerate() {
            position[axis] = position[axis] + offset;
        }
        Ok(position)
    }

    fn pass_position(&self, position: [Int; 3], sample: Int) {
        (0..3).for_each(|axis| Argument::Coordinate(axis).write(self.b, position[axis].value));
        Argument::Sample.write(self.b, sample.value);
    }

    /// Runs a routine once for each image and sampler among the active lanes.
    fn call(&mut self, request: Request, image: Image<'a>) -> Answer<'a> {
        let b = self.b;
        let lanes = if request.operation == Operation::Write { self.writing_lanes() } else { b.truth(true) };
        let result = [(); 5].map(|()| b.variable(b.u32(0).value));
        b.repeat(|done| {
            let [record, sampler] = [image.record, image.sampler].map(|address| b.int(b.first_active(address.value)));
            b.begin_if((image.record.eq(record) & image.sampler.eq(sampler)).value);
            if request.operation != Operation::Fetch {
                Argument::Active.write_first(b, (b.active() & lanes).ballot().value);
            }
            b.emit(ir::Op::Call, &[b.u32(request.to_bits()).value, record.value, sampler.value], &[]);
            (0..request.results())
                .for_each(|component| result[component].set(Argument::Texel(component).read_result(b).value));
            if request.reports_residency {
                result[4].set(Argument::Residency.read_result(b).value);
            }
            b.jump(done, &[]);
            b.end();
        });
        result.map(|component| b.int(component.get()))
    }

    fn reports_residency(&self, inst: Instruction) -> Checked<bool> {
        Ok(matches!(self.result_type(inst)?.kind, Kind::Struct(_)))
    }

    pub(super) fn define_texel(&mut self, inst: Instruction, [texel @ .., code]: Answer<'a>) -> Checked<Handled> {
        let (slots, code) = (self.result_type(inst)?.slots()?.to_vec(), self.reports_residency(inst)?.then_some(code));
        let number = |(slot, bits): (&Slot, Int)| {
            if matches!(slot, Slot::Float(_)) { bits.as_float().value } else { bits.value }
        };
        self.define_numbers(inst, slots.iter().zip(code.into_iter().chain(texel)).map(number))
    }

    /// Takes `inline` for a view of the format that the shader declares. Programs do get that wrong, and other drivers
    /// then go by the view, as `otherwise` does.
    fn by_format(
        &mut self,
        image: Image<'a>,
        inline: impl FnOnce(&mut Self, TexelFormat) -> Answer<'a>,
        otherwise: impl FnOnce(&mut Self) -> Answer<'a>,
    ) -> Answer<'a> {
        let (b, Some(format)) = (self.b, declared_format(image.ty.format)) else { return otherwise(self) };
        let result = [(); 5].map(|()| b.variable(b.u32(0).value));
        let keep = |answer: Answer| result.iter().zip(answer).for_each(|(result, word)| result.set(word.value));
        let done = b.begin_scope();
        b.begin_if(View::at(image.record).is_declared_as(image.ty.format).value);
        keep(inline(self, format));
        b.jump(done, &[]);
        b.end();
        keep(otherwise(self));
        b.jump(done, &[]);
        b.end();
        result.map(|word| b.int(word.get()))
    }

    fn read_texel(&mut self, inst: Instruction) -> Checked<Handled> {
        let (image, options) = (self.image(inst, 2)?, Options::parse(inst, 4)?);
        let position = match image.ty.dim {
            Dim::DimSubpassData => self.attachment_position(image.record)?,
            _ => self.position(inst, 3, image, options.offset)?,
        };
        let (level, sample) = (self.optional_word(inst, options.level)?, self.optional_word(inst, options.sample)?);
        let detail = match self.b.constant_bits(level.value) {
            Some(0) => Detail::FirstLevel,
            Some(_) => Detail::UniformLevel,
            None => Detail::Level,
        };
        let request =
            Request { detail, reports_residency: self.reports_residency(inst)?, ..image.request(Operation::Fetch) };
        let call = |this: &mut Self| {
            this.pass_position(position, sample);
            Argument::Level.write(this.b, level.value);
            this.call(request, image)
        };
        let inline = |this: &mut Self, format: TexelFormat| {
            let texel = View::at(image.record).level(level).locate(position, sample, format.bytes).read(format);
            array::from_fn(|word| texel.get(word).copied().unwrap_or(this.b.u32(0)))
        };
        let is_plain_read = inst.op == Op::ImageRead && !request.reports_residency;
        let texel = if is_plain_read { self.by_format(image, inline, call) } else { call(self) };
        self.define_texel(inst, texel)
    }

    fn write_texel(&mut self, inst: Instruction) -> Checked<Handled> {
        let (b, image, options) = (self.b, self.image(inst, 0)?, Options::parse(inst, 3)?);
        let (position, sample) = (self.position(inst, 1, image, None)?, self.optional_word(inst, options.sample)?);
        let item = self.operand(inst, 2)?;
        let count = item.values.len();
        let given = match item.ty.scalar()? {
            Slot::Float(_) => self.singles(inst, 2, count)?.into_iter().map(Float::bits).collect(),
            _ => self.words(inst, 2, count)?,
        };
        let texel = array::from_fn(|component| given.get(component).copied().unwrap_or(b.u32(0)));
        let inline = |this: &mut Self, format: TexelFormat| {
            let location = View::at(image.record).level(b.u32(0)).locate(position, sample, format.bytes);
            location.write(format, texel, this.writing_lanes());
            [b.u32(0); 5]
        };
        self.by_format(image, inline, |this| {
            this.pass_position(position, sample);
            (0..4).for_each(|component| Argument::Texel(component).write(b, texel[component].value));
            this.call(image.request(Operation::Write), image)
        });
        Ok(Handled::Yes)
    }

    fn texel_pointer(&mut self, inst: Instruction) -> Checked<Handled> {
        let pointer = self.operand(inst, 2)?;
        let item = self.load(&pointer)?;
        let image = self.as_image(&item)?;
        let (position, sample) = (self.position(inst, 3, image, None)?, self.optional_word(inst, Some(4))?);
        let Location { memory, offset, exists } =
            View::at(image.record).level(self.b.u32(0)).locate(position, sample, 4);
        let is_texel_pointer =
            matches!(self.result_type(inst)?.kind, Kind::Pointer { storage: StorageClass::Image, .. });
        ensure(is_texel_pointer, "its result should point into an image")?;
        self.define_slots(inst, &memory.place(exists.select(offset, u32::MAX)))
    }

    fn query(&mut self, inst: Instruction) -> Checked<Handled> {
        let (image, ty) = (self.image(inst, 2)?, self.result_int_type(inst)?);
        let view = View::at(image.record);
        let answers = match inst.op {
            Op::ImageQueryLevels => vec![view.level_count()],
            Op::ImageQuerySamples => vec![view.samples()],
            _ => {
                let level = self.optional_word(inst, (inst.op == Op::ImageQuerySizeLod).then_some(3))?;
                let size = [0, 1, 2].map(|axis| level.lt(view.level_count()).select(view.level(level).size(axis), 0));
                let (axes, faces) =
                    if image.dimension == Dimension::Cube { (2, 6) } else { (image.dimension.coordinates(), 1) };
                size[..axes].iter().copied().chain(image.ty.is_arrayed.then(|| size[2] / faces)).collect()
            }
        };
        self.define_numbers(inst, answers.into_iter().map(|answer| answer.resize(ty).value))
    }

    /// Passes what decides the level of detail of a sample.
    fn pass_detail(&mut self, inst: Instruction, options: &Options, request: Request) -> Checked<Detail> {
        let (b, axes) = (self.b, request.dimension.coordinates());
        if let Some(at) = options.least_level {
            Argument::LeastLevel.write(b, self.singles(inst, at, 1)?[0].value);
        }
        if let Some(at) = options.gradients {
            for side in 0..2 {
                let gradient = self.singles(inst, at + side, axes)?;
                (0..axes).for_each(|axis| Argument::Gradient(3 * side + axis).write(b, gradient[axis].value));
            }
            return Ok(Detail::Gradients);
        }
        let Some(at) = options.level.or(options.bias) else {
            let is_gather = matches!(request.operation, Operation::Gather | Operation::GatherApart);
            return Ok(if is_gather { Detail::FirstLevel } else { Detail::Implicit });
        };
        let level = self.singles(inst, at, 1)?[0].value;
        Argument::Level.write(b, level);
        Ok(match options.level {
            None => Detail::Biased,
            Some(_) if b.constant_bits(level).is_some() => Detail::UniformLevel,
            Some(_) => Detail::Level,
        })
    }

    fn sample(&mut self, inst: Instruction, compares: bool) -> Checked<Handled> {
        use Op::*;
        let (b, image) = (self.b, self.image(inst, 2)?);
        let is_gather = matches!(inst.op, ImageGather | ImageDrefGather);
        let is_projective = matches!(inst.op, ImageSampleProjImplicitLod | ImageSampleProjDrefImplicitLod)
            || matches!(inst.op, ImageSampleProjExplicitLod | ImageSampleProjDrefExplicitLod);
        let options = Options::parse(inst, if compares || is_gather { 5 } else { 4 })?;
        let has_least_level = options.least_level.is_some();
        let reports_residency = self.reports_residency(inst)?;
        let mut request = Request { compares, has_least_level, reports_residency, ..image.request(Operation::Sample) };
        if inst.op == ImageQueryLod {
            (request.operation, request.is_arrayed) = (Operation::QueryLevel, false);
        }
        let axes = image.dimension.coordinates();
        let count = axes + usize::from(request.is_arrayed);
        let coordinates = self.singles(inst, 3, count + usize::from(is_projective))?;
        let project = |x: Float<'a>| if is_projective { (x / coordinates[count]).value } else { x.value };
        (0..count).for_each(|axis| Argument::Coordinate(axis).write(b, project(coordinates[axis])));
        if compares {
            Argument::Reference.write(b, project(self.singles(inst, 4, 1)?[0]));
        }
        if is_gather {
            ensure(
                matches!(image.dimension, Dimension::Two | Dimension::Cube),
                "only 2D images and cubes can be gathered",
            )?;
            request.operation = if options.four_offsets.is_some() { Operation::GatherApart } else { Operation::Gather };
            request.component = if compares { 0 } else { self.constant(inst.id(4)?)?.min(3) as u8 };
        }
        request.detail = self.pass_detail(inst, &options, request)?;
        if let Some((at, count)) = options.four_offsets.map(|at| (at, 8)).or(options.offset.map(|at| (at, axes))) {
            request.has_offset = true;
            (0..)
                .zip(self.words(inst, at, count)?)
                .for_each(|(index, offset)| Argument::Offset(index).write(b, offset.value));
        }
        let texel = self.call(request, image);
        self.define_texel(inst, texel)
    }
}
