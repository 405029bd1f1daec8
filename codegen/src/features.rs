//! Features and properties: which members of different structs are one and the same.

use std::collections::{BTreeMap, BTreeSet};

use proc_macro2::Ident;
use quote::{format_ident, quote};
use tachylite_registry::{Declaration, Registry, Struct, Type};

use crate::names::{self, Names, core_version};
use crate::output::{Output, doc, number};
use crate::{Context, exceptions};

pub struct Features<'a> {
    /// For each feature, the member's name and the structs that carry it.
    carriers: BTreeMap<Ident, (&'a str, Vec<&'a str>)>,
    variants: BTreeMap<(&'a str, &'a str), Ident>,
    structs: Vec<(&'a Type, &'a Struct)>,
}

/// The members after `sType` and `pNext`.
pub fn payload(structure: &Struct) -> &[Declaration] {
    let has_header = structure.structure_type.is_some();
    structure.members.get(if has_header { 2 } else { 0 }..).unwrap_or_default()
}

fn extending<'a>(registry: &'a Registry, root: &str) -> impl Iterator<Item = (&'a Type, &'a Struct)> {
    registry.structs().filter(move |(_, structure)| structure.extends.iter().any(|extended| extended == root))
}

impl<'a> Features<'a> {
    /// Core structs share features by name. Among extensions, the same name means another feature:
    /// the oldest keeps the plain name, so that a new release renames nothing.
    pub fn new(registry: &'a Registry, names: &Names) -> Self {
        let first = registry.structs().filter(|(ty, _)| ty.name == exceptions::FEATURES_1_0);
        let mut structs: Vec<_> = first.chain(extending(registry, exceptions::FEATURES_ROOT)).collect();
        structs.sort_by_cached_key(|(ty, structure)| {
            let value = structure.structure_type.as_ref().and_then(|name| registry.enumerant("VkStructureType", name));
            (core_version(&ty.availability).is_none(), value.map(|enumerant| enumerant.value))
        });
        let mut features = Self { carriers: BTreeMap::new(), variants: BTreeMap::new(), structs: structs.clone() };
        for (ty, structure) in structs {
            for member in payload(structure).iter().filter(|member| member.type_name == "VkBool32") {
                let plain = names::variant(&member.name);
                let tagged = format_ident!("{plain}{}", names::variant(names.tag_of(&ty.name).unwrap_or("Extension")));
                let unique = format_ident!("{plain}Of{}", names.type_name(&ty.name));
                let is_core = core_version(&ty.availability).is_some();
                let is_free = |name: &Ident| is_core || !features.carriers.contains_key(name);
                let variant = [plain, tagged].into_iter().find(is_free).unwrap_or(unique);
                features.carriers.entry(variant.clone()).or_insert((&member.name, Vec::new())).1.push(&ty.name);
                features.variants.insert((&ty.name, &member.name), variant);
            }
        }
        features
    }

    pub fn variant(&self, structure: &str, member: &str) -> Option<Ident> {
        self.variants.get(&(structure, member)).cloned()
    }
}

pub fn emit(context: &Context, output: &mut Output) {
    let Context { features, names, .. } = context;
    let variants: Vec<_> = features.carriers.keys().collect();
    let docs =
        features.carriers.values().map(|(member, structs)| doc(format!("`{member}` of `{}`", structs.join("`, `"))));
    let structs = features.structs.iter().map(|(ty, structure)| {
        let description = names.description(&ty.name);
        let members = payload(structure).iter().enumerate().filter_map(|(index, member)| {
            let (index, variant) = (number(index), features.variant(&ty.name, &member.name)?);
            Some(quote!((#index, Feature::#variant)))
        });
        quote!((&info::#description, &[#(#members),*]))
    });
    let promotions = promoted_properties(context);
    let count = number(variants.len());
    output.file("features", "The features, and the properties that two structs carry.").extend(quote! {
        use super::reflection as info;
        use crate::capabilities::{FeatureStruct, Promotion};
        /// A feature, whichever structs carry it.
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        pub enum Feature { #(#docs #variants),* }
        pub static FEATURES: [Feature; #count] = [#(Feature::#variants),*];
        /// The first is `VkPhysicalDeviceFeatures`.
        pub static FEATURE_STRUCTS: &[FeatureStruct] = &[#(#structs),*];
        pub static PROMOTIONS: &[Promotion] = &[#(#promotions),*];
    });
}

fn promoted_properties(Context { registry, names, .. }: &Context) -> Vec<proc_macro2::TokenStream> {
    let core =
        extending(registry, exceptions::PROPERTIES_ROOT).filter(|(ty, _)| core_version(&ty.availability).is_some());
    let (summaries, originals): (Vec<_>, Vec<_>) = core.partition(|(ty, _)| exceptions::is_version_summary(&ty.name));
    let mut promotions = Vec::new();
    for (original, members) in originals {
        for (summary, gathered) in &summaries {
            let place = |member: &Declaration| {
                let mut renames = exceptions::RENAMED_PROPERTIES.iter();
                let renamed = renames.find(|(structure, old, _)| *structure == original.name && *old == member.name);
                let name = renamed.map_or(member.name.as_str(), |(_, _, new)| new);
                payload(gathered).iter().position(|other| other.name == name)
            };
            let pairs = payload(members).iter().enumerate().filter_map(|(index, member)| Some((index, place(member)?)));
            let pairs: BTreeSet<(usize, usize)> = pairs.collect();
            if !pairs.is_empty() {
                let (original, summary) = (names.description(&original.name), names.description(&summary.name));
                let pairs = pairs
                    .into_iter()
                    .map(|(from, to)| [number(from), number(to)])
                    .map(|[from, to]| quote!([#from, #to]));
                promotions
                    .push(quote!(Promotion { structs: [&info::#original, &info::#summary], fields: &[#(#pairs),*] }));
            }
        }
    }
    promotions
}
