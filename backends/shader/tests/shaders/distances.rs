//! Which clip and cull distances of a shader reach the rasteriser.

use tachylite_harness::spirv;
use tachylite_shader::graphics::{BindingMap, GeometrySources, Linkage};
use tachylite_shader::{Compiler, CompilerOptions, ShaderSource};

/// How many clip distances there are, and how many cull distances.
fn counts(spirv: &[u32]) -> [usize; 2] {
    let vertex = ShaderSource { spirv, entry: "main", specialization: &[], bindings: &[] };
    let sources = GeometrySources { vertex, tessellation: None, geometry: None };
    let linkage = Linkage::new(BindingMap::packed(&[], 0), None).unwrap();
    let stages = Compiler::new(CompilerOptions::default()).compile_geometry(&sources, &linkage, &Default::default());
    stages.map(|stages| [stages.layout().clip_distances.len(), stages.layout().cull_distances.len()]).unwrap()
}

#[test]
fn those_in_the_block_of_built_ins_count_only_where_they_are_used() {
    for (statement, expected) in
        [("", [0, 0]), ("gl_ClipDistance[2] = 1;", [3, 0]), ("gl_CullDistance[0] = 1;", [0, 1])]
    {
        let source = format!("#version 460\nvoid main() {{ gl_Position = vec4(1); {statement} }}");
        assert_eq!(counts(&spirv::from_glsl_file("a.vert", &source).unwrap()), expected);
    }
}

#[test]
fn a_variable_of_their_own_counts_without_the_capability() {
    for (builtin, expected) in [("ClipDistance", [2, 0]), ("CullDistance", [0, 2])] {
        let source = format!(
            r#"OpCapability Shader
            OpMemoryModel Logical GLSL450
            OpEntryPoint Vertex %main "main" %distances
            OpDecorate %distances BuiltIn {builtin}
            %void = OpTypeVoid
            %function = OpTypeFunction %void
            %float = OpTypeFloat 32
            %uint = OpTypeInt 32 0
            %two = OpConstant %uint 2
            %pair = OpTypeArray %float %two
            %outside = OpConstant %float -1
            %both = OpConstantComposite %pair %outside %outside
            %pointer = OpTypePointer Output %pair
            %distances = OpVariable %pointer Output
            %main = OpFunction %void None %function
            %start = OpLabel
            OpStore %distances %both
            OpReturn
            OpFunctionEnd"#
        );
        assert_eq!(counts(&spirv::from_assembly(&source).unwrap()), expected);
    }
}
