//! The parser, on a small registry of the tests' own.

use tachylite_registry::*;

const SMALL: &str = include_str!("small.xml");

fn parse(text: &str) -> Result<Registry, Error> {
    Registry::parse(text, "small.xml", Api::Vulkan)
}

fn depends(text: &str) -> Depends {
    Depends::parse(text).unwrap()
}

#[test]
fn each_api_gets_its_own_definitions() {
    let (vulkan, safe) = (parse(SMALL).unwrap(), Registry::parse(SMALL, "small.xml", Api::VulkanSc).unwrap());
    let summary = |registry: &Registry| {
        let (commands, boil) = (&registry.commands, &registry.commands["vkBoil"].signature);
        let members = registry.structure("VkKettle").unwrap().members.len();
        (
            registry.header_version,
            boil.parameters.len(),
            members,
            commands.contains_key("vkPour"),
            registry.extensions.len(),
        )
    };
    assert_eq!((summary(&vulkan), summary(&safe)), ((7, 3, 7, true, 1), (2, 1, 8, false, 0)));
    assert_eq!(vulkan.release(), "1.1.7");
    assert!(!vulkan.types.contains_key("VkUnused"));
}

#[test]
fn declarations_keep_their_pointers_arrays_and_lengths() {
    let registry = parse(SMALL).unwrap();
    let [_, _, size, words, names, grid, lid] = &registry.structure("VkKettleEXT").unwrap().members[..] else {
        panic!()
    };
    let in_size = |divide| Length::Field { field: "size".to_owned(), add: 0, divide };
    assert!(size.pointers.is_empty(), "the star in its comment is no pointer");
    assert_eq!(words.lengths, [in_size(4)]);
    assert_eq!((&names.pointers[..], &names.optional[..]), (&[Pointee::Const; 2][..], &[true, false][..]));
    assert_eq!(names.lengths, [in_size(1), Length::NullTerminated]);
    assert_eq!((&grid.dimensions[..], lid.bit_width), (&[3, 4][..], Some(24)));
    let [_, kettle, cups] = &registry.commands["vkBoil"].signature.parameters[..] else { panic!() };
    assert_eq!((kettle.type_name.as_str(), cups.is_output()), ("VkKettle", true));
    assert_eq!(cups.lengths, [Length::Through { field: "pKettle".to_owned(), member: "size".to_owned() }]);
}

#[test]
fn both_spellings_of_a_function_pointer_mean_the_same() {
    let registry = parse(SMALL).unwrap();
    let (TypeKind::Function(old), TypeKind::Function(new)) = (registry.kind("PFN_vkOld"), registry.kind("PFN_vkNew"))
    else {
        panic!()
    };
    assert_eq!((&old.parameters, &old.prototype.pointers), (&new.parameters, &new.prototype.pointers));
    assert_eq!(old.parameters.len(), 2);
}

#[test]
fn versions_and_extensions_add_values_and_commands() {
    let registry = parse(SMALL).unwrap();
    let value = |name| registry.enumerant("VkResult", name).map(|enumerant| enumerant.value);
    assert_eq!(
        ["VK_ERROR_DRY_KHR", "VK_ERROR_DRY_EXT", "VK_STEAM_EXT"].map(value),
        [Some(-1_000_002_004), Some(-1_000_002_004), None]
    );
    assert_eq!(registry.constants[1].value, ConstantValue::U32(u32::MAX - 1));
    let boil = &registry.commands["vkBoil"];
    assert_eq!(
        (&boil.availability, &boil.queues[..]),
        (&depends("VK_VERSION_1_1"), &["VK_QUEUE_SPARSE_BINDING_BIT".to_owned()][..])
    );
    assert_eq!(
        registry.command_aliases["vkBoilKHR"].availability,
        depends("VK_KHR_boil+(VK_EXT_steam,VK_VERSION_1_1)")
    );
    assert_eq!(registry.extensions["VK_KHR_boil"].spec_version, 2);
}

#[test]
fn a_byte_order_mark_and_crlf_change_nothing() {
    assert_eq!(parse(&format!("\u{feff}{}", SMALL.replace('\n', "\r\n"))).unwrap(), parse(SMALL).unwrap());
}

#[test]
fn an_inconsistency_is_named_with_its_line() {
    for (good, bad, reason) in [
        ("<type>VkDevice</type> <name>device", "<type>VkGadget</type> <name>device", "`VkGadget` is not defined"),
        ("<command name=\"vkBoil\"/>", "<command name=\"vkFry\"/>", "`vkFry` is not defined"),
        ("alias=\"VkKettle\"/>", "alias=\"VkKettleEXT\"/>", "is an alias of"),
        ("altlen=\"size / 4\"", "altlen=\"length / 4\"", "`length`"),
        ("<enum>VK_ROWS", "<enum>VK_COLUMNS", "`VK_COLUMNS`"),
        ("VK_EXT_steam,VK", "VK_EXT_smoke,VK", "`VK_EXT_smoke`"),
        ("VK_EXT_steam,VK", "(VK_EXT_steam,VK", "not closed"),
        ("bitpos=\"3\"", "bitpos=\"32\"", "does not fit"),
        ("offset=\"4\"", "offset=\"four\"", "`four`"),
        ("name=\"VkUnused\"", "name=\"VkResult\"", "defined twice"),
        ("objtypeenum=\"VK_OBJECT_TYPE_DEVICE", "objtypeenum=\"VK_OBJECT_TYPE_GADGET", "VK_OBJECT_TYPE_GADGET"),
        ("</tags>", "</tag>", "not well-formed"),
    ] {
        let line = SMALL.lines().position(|line| line.contains(good)).unwrap() as u32 + 1;
        let error = parse(&SMALL.replacen(good, bad, 1)).unwrap_err();
        // A circle of aliases is reported at whichever of its two lines is met first.
        let slack = u32::from(good.starts_with("alias"));
        assert!(
            error.message.contains(reason) && (line..=line + slack).contains(&error.line),
            "{bad} on line {line}: {error}"
        );
        assert!(error.to_string().starts_with(&format!("small.xml:{}: ", error.line)));
    }
}

#[test]
fn a_truncated_file_fails_on_its_last_line() {
    for length in (0..SMALL.len() - 2).step_by(37) {
        let (text, error) = (&SMALL[..length], parse(&SMALL[..length]).unwrap_err());
        assert!(text.split('\n').count().abs_diff(error.line as usize) <= 1, "at {length}: {error}");
    }
}

/// Swaps words, so that the XML mostly stays well-formed and the damage reaches the model.
#[test]
fn a_damaged_file_gives_an_error_or_a_model_whose_names_resolve() {
    let mut random = fastrand::Rng::with_seed(2);
    let pieces: Vec<&str> = SMALL.split_inclusive(['"', '<', '>']).collect();
    let (mut parsed, mut refused) = (0, 0);
    for _ in 0..1500 {
        let mut damaged = pieces.clone();
        let (target, source) = (random.usize(..pieces.len()), pieces[random.usize(..pieces.len())]);
        let replacement = format!("{}{}", &source[..source.len() - 1], &pieces[target][pieces[target].len() - 1..]);
        damaged[target] = &replacement;
        let Ok(registry) = parse(&damaged.concat()).inspect_err(|_| refused += 1) else { continue };
        let members = registry.structs().flat_map(|(_, structure)| &structure.members);
        let parameters = registry.commands.values().flat_map(|command| &command.signature.parameters);
        assert!(members.chain(parameters).all(|used| registry.types.contains_key(&used.type_name)));
        parsed += 1;
    }
    assert!(parsed > 100 && refused > 100, "{parsed} parsed and {refused} refused");
}

/// A random expression over four extensions, and its truth table as a mask of 16 bits.
fn expression(random: &mut fastrand::Rng, depth: u32) -> (String, u16) {
    let operand = |random: &mut fastrand::Rng| match random.usize(..if depth == 0 { 4 } else { 6 }) {
        index @ 0..4 => (format!("VK_{index}"), [0xaaaa, 0xcccc, 0xf0f0, 0xff00][index]),
        _ => {
            let (text, table) = expression(random, depth - 1);
            (format!("({text})"), table)
        }
    };
    (0..random.usize(..4)).fold(operand(random), |(left, left_table), _| match (operand(random), random.bool()) {
        ((right, table), true) => (format!("{left}+{right}"), left_table & table),
        ((right, table), false) => (format!("{left},{right}"), left_table | table),
    })
}

#[test]
fn dependencies_bind_from_left_to_right() {
    assert_eq!(depends("VK_a,VK_b+VK_c"), depends("(VK_a+VK_c),(VK_b+VK_c)"));
    assert!(matches!(depends("VkFeatures::lid").terms().next(), Some(Term::Feature { member, .. }) if member == "lid"));
    let mut random = fastrand::Rng::with_seed(3);
    for _ in 0..500 {
        let (text, table) = expression(&mut random, 3);
        let parsed = depends(&text);
        for row in 0..16 {
            let is_on = |term: &Term| {
                (0..4).any(|index| *term == Term::Extension(format!("VK_{index}")) && row >> index & 1 == 1)
            };
            assert_eq!(parsed.holds(is_on), table >> row & 1 == 1, "{text} in row {row}");
        }
    }
    for bad in ["", "VK_a+", "VK_a)", "VK_VERSION_x", &"(".repeat(100_000)] {
        assert!(Depends::parse(bad).is_err());
    }
}
