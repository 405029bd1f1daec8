//! Reads the text form that [`Program`]'s `Display` writes, for tests. A `;` begins a comment.

use super::print::keyword;
use super::{
    Access, Atomic, Binary, Compare, Input, Inst, Label, Local, Memory, Op, Origin, Program, Type, Unary, Value,
};
use rustc_hash::FxHashMap;
use std::fmt::Debug;

fn named<T: Copy + Debug>(all: &[T], name: &str) -> Option<T> {
    all.iter().copied().find(|item| keyword(item) == name)
}

fn parse_type(name: &str) -> Option<Type> {
    named(&[Type::Bool, Type::I32, Type::I64, Type::F32, Type::F64], name)
}

fn parse_op(text: &str) -> Option<Op> {
    let access = |memory, bytes: &str| Some(Access { memory: named(Memory::ALL, memory)?, bytes: bytes.parse().ok()? });
    Some(match text.split('.').collect::<Vec<_>>()[..] {
        ["load", memory, bytes] => Op::Load(access(memory, bytes)?),
        ["store", memory, bytes] => Op::Store(access(memory, bytes)?),
        ["atomic", memory, name] => {
            let exchange = named(&[Atomic::Exchange, Atomic::CompareExchange], name);
            Op::Atomic(exchange.or(named(Binary::ALL, name).map(Atomic::Update))?, named(Memory::ALL, memory)?)
        }
        [name, number] => {
            let (local, label) = number.parse().ok().map(|number| (Local(number), Label(number)))?;
            let ops =
                [Op::Get(local), Op::Set(local), Op::Clear(local), Op::Scope(label), Op::Loop(label), Op::Jump(label)];
            ops.into_iter().find(|op| keyword(op).starts_with(&format!("{name}(")))?
        }
        _ => {
            use Op::{
                Active, AwaitTurn, Ballot, Barrier, Call, EachSubgroup, End, Fence, Fma, If, Prefetch, Select, Shuffle,
            };
            let simple = [Fma, Select, Ballot, Shuffle, Active, Prefetch, Call];
            let control = [Fence, Barrier, AwaitTurn, If, End, EachSubgroup];
            named(&simple, text)
                .or(named(&control, text))
                .or(named(Unary::ALL, text).map(Op::Unary))
                .or(named(Binary::ALL, text).map(Op::Binary))
                .or(named(Compare::ALL, text).map(Op::Compare))?
        }
    })
}

fn parse_leaf(text: &str) -> Option<(Type, Origin)> {
    let Some((number, ty)) = text.split_once(':') else {
        let input = named(&[Input::Context, Input::Frame, Input::Subgroup], text)?;
        return Some((input.ty(), Origin::Input(input)));
    };
    let origin = match number.strip_prefix("0x") {
        Some(digits) => Origin::Constant(u64::from_str_radix(digits, 16).ok()?),
        None if number == "undefined" => Origin::Undefined,
        None if number.contains(',') => {
            let lanes: Vec<u32> = number.split(',').map(|lane| lane.parse().ok()).collect::<Option<_>>()?;
            Origin::Lanes(Box::new(lanes.try_into().ok()?))
        }
        None => Origin::Constant(number.parse().ok()?),
    };
    Some((parse_type(ty)?, origin))
}

fn parse_line<'t>(program: &mut Program, names: &mut FxHashMap<&'t str, Value>, line: &'t str) -> Option<()> {
    let (results, rest) = line.split_once('=').unwrap_or(("", line));
    match rest.split_whitespace().collect::<Vec<_>>()[..] {
        [] => {}
        ["program", subgroups, bytes] => {
            (program.subgroups, program.private_bytes) = (subgroups.parse().ok()?, bytes.parse().ok()?)
        }
        ["local", ref slots @ ..] => {
            program.add_local(slots.iter().map(|slot| parse_type(slot)).collect::<Option<_>>()?);
        }
        ["table", ref words @ ..] => {
            program.tables.extend(words.iter().map(|word| word.parse().ok()).collect::<Option<Vec<u32>>>()?)
        }
        [op, ref args @ ..] => {
            let mut inst = Inst::new(parse_op(op)?, &[], &[]);
            for &arg in args {
                let known = names.get(arg).copied();
                inst.args.push(known.or_else(|| parse_leaf(arg).map(|(ty, origin)| program.add_value(ty, origin)))?);
                names.insert(arg, *inst.args.last()?);
            }
            for (name, ty) in results.split_whitespace().filter_map(|result| result.split_once(':')) {
                inst.results.push(program.add_value(parse_type(ty)?, Origin::Computed));
                names.insert(name, *inst.results.last()?);
            }
            if let Op::Scope(label) | Op::Loop(label) = inst.op {
                program.label_count = program.label_count.max(label.0 + 1);
            }
            program.insts.push(inst);
        }
    }
    Some(())
}

pub fn parse(text: &str) -> Result<Program, String> {
    let (mut program, mut names) = Default::default();
    for (number, line) in (1..).zip(text.lines()) {
        let code = line.split(';').next().unwrap_or_default();
        parse_line(&mut program, &mut names, code).ok_or_else(|| format!("line {number} makes no sense: {line}"))?;
    }
    Ok(program)
}
