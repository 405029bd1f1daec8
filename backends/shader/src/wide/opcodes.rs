//! The instructions that the emitter picks from, under short names.

use super::Width;
use super::machine::{Size, Test};
use iced_x86::Code::{self, *};

/// One operation as each width encodes it.
#[derive(Clone, Copy, PartialEq)]
pub struct Opcode {
    avx512: Code,
    avx2: Code,
}

const fn op(avx512: Code, avx2: Code) -> Opcode {
    Opcode { avx512, avx2 }
}

impl Opcode {
    pub fn code(self, width: Width) -> Code {
        if width == Width::Avx512 { self.avx512 } else { self.avx2 }
    }

    pub fn exists(self, width: Width) -> bool {
        self.code(width) != INVALID
    }
}

impl From<Code> for Opcode {
    fn from(code: Code) -> Self {
        op(code, code)
    }
}

/// A scalar operation, by its second operand.
#[derive(Clone, Copy)]
pub struct Alu {
    pub register: [Code; 2],
    pub immediate: [Code; 2],
}

/// Reads a register of `size` from memory or from another.
pub fn load(size: Size) -> Opcode {
    match size {
        Size::Xmm => LOADS[0],
        Size::Ymm => LOADS[1],
        Size::Zmm => LOADS[2],
        Size::Mask => VEX_Kmovw_kr_km16.into(),
        Size::R8 => Movzx_r32_rm8.into(),
        Size::R16 => Movzx_r32_rm16.into(),
        Size::R32 => Mov_r32_rm32.into(),
        Size::R64 | Size::Token => Mov_r64_rm64.into(),
    }
}

pub fn store(size: Size) -> Opcode {
    match size {
        Size::Xmm => STORES[0],
        Size::Ymm => STORES[1],
        Size::Zmm => STORES[2],
        Size::Mask => VEX_Kmovw_m16_kr.into(),
        Size::R8 => Mov_rm8_r8.into(),
        Size::R16 => Mov_rm16_r16.into(),
        Size::R32 => Mov_rm32_r32.into(),
        Size::R64 | Size::Token => Mov_rm64_r64.into(),
    }
}

impl Test {
    /// Its opposite, and the jump, set and move that depend on it.
    fn row(self) -> (Self, Code, Code, Code) {
        match self {
            Self::Equal => (Self::NotEqual, Je_rel32_64, Sete_rm8, Cmove_r64_rm64),
            Self::NotEqual => (Self::Equal, Jne_rel32_64, Setne_rm8, Cmovne_r64_rm64),
            Self::Below => (Self::AboveOrEqual, Jb_rel32_64, Setb_rm8, Cmovb_r64_rm64),
            Self::AboveOrEqual => (Self::Below, Jae_rel32_64, Setae_rm8, Cmovae_r64_rm64),
            Self::BelowOrEqual => (Self::Above, Jbe_rel32_64, Setbe_rm8, Cmovbe_r64_rm64),
            Self::Above => (Self::BelowOrEqual, Ja_rel32_64, Seta_rm8, Cmova_r64_rm64),
            Self::Less => (Self::GreaterOrEqual, Jl_rel32_64, Setl_rm8, Cmovl_r64_rm64),
            Self::GreaterOrEqual => (Self::Less, Jge_rel32_64, Setge_rm8, Cmovge_r64_rm64),
            Self::LessOrEqual => (Self::Greater, Jle_rel32_64, Setle_rm8, Cmovle_r64_rm64),
            Self::Greater => (Self::LessOrEqual, Jg_rel32_64, Setg_rm8, Cmovg_r64_rm64),
        }
    }

    pub fn negated(self) -> Self {
        self.row().0
    }

    pub fn jump(self) -> Code {
        self.row().1
    }

    pub fn set(self) -> Code {
        self.row().2
    }

    pub fn conditional_move(self) -> Code {
        self.row().3
    }
}

// Arithmetic on whole registers. A pair is for elements of 32 and of 64 bits.
pub const ADD: [Opcode; 2] = [
    op(EVEX_Vpaddd_zmm_k1z_zmm_zmmm512b32, VEX_Vpaddd_ymm_ymm_ymmm256),
    op(EVEX_Vpaddq_zmm_k1z_zmm_zmmm512b64, VEX_Vpaddq_ymm_ymm_ymmm256),
];
pub const SUB: [Opcode; 2] = [
    op(EVEX_Vpsubd_zmm_k1z_zmm_zmmm512b32, VEX_Vpsubd_ymm_ymm_ymmm256),
    op(EVEX_Vpsubq_zmm_k1z_zmm_zmmm512b64, VEX_Vpsubq_ymm_ymm_ymmm256),
];
pub const SHL_EACH: [Opcode; 2] = [
    op(EVEX_Vpsllvd_zmm_k1z_zmm_zmmm512b32, VEX_Vpsllvd_ymm_ymm_ymmm256),
    op(EVEX_Vpsllvq_zmm_k1z_zmm_zmmm512b64, VEX_Vpsllvq_ymm_ymm_ymmm256),
];
pub const SHR_EACH: [Opcode; 2] = [
    op(EVEX_Vpsrlvd_zmm_k1z_zmm_zmmm512b32, VEX_Vpsrlvd_ymm_ymm_ymmm256),
    op(EVEX_Vpsrlvq_zmm_k1z_zmm_zmmm512b64, VEX_Vpsrlvq_ymm_ymm_ymmm256),
];
pub const SAR_EACH: [Opcode; 2] = [
    op(EVEX_Vpsravd_zmm_k1z_zmm_zmmm512b32, VEX_Vpsravd_ymm_ymm_ymmm256),
    op(EVEX_Vpsravq_zmm_k1z_zmm_zmmm512b64, INVALID),
];
pub const MUL: [Opcode; 2] = [
    op(EVEX_Vpmulld_zmm_k1z_zmm_zmmm512b32, VEX_Vpmulld_ymm_ymm_ymmm256),
    op(EVEX_Vpmullq_zmm_k1z_zmm_zmmm512b64, INVALID),
];
pub const AND: [Opcode; 2] = [
    op(EVEX_Vpandd_zmm_k1z_zmm_zmmm512b32, VEX_Vpand_ymm_ymm_ymmm256),
    op(EVEX_Vpandq_zmm_k1z_zmm_zmmm512b64, VEX_Vpand_ymm_ymm_ymmm256),
];
pub const AND_NOT: [Opcode; 2] = [
    op(EVEX_Vpandnd_zmm_k1z_zmm_zmmm512b32, VEX_Vpandn_ymm_ymm_ymmm256),
    op(EVEX_Vpandnq_zmm_k1z_zmm_zmmm512b64, VEX_Vpandn_ymm_ymm_ymmm256),
];
pub const OR: [Opcode; 2] = [
    op(EVEX_Vpord_zmm_k1z_zmm_zmmm512b32, VEX_Vpor_ymm_ymm_ymmm256),
    op(EVEX_Vporq_zmm_k1z_zmm_zmmm512b64, VEX_Vpor_ymm_ymm_ymmm256),
];
pub const XOR: [Opcode; 2] = [
    op(EVEX_Vpxord_zmm_k1z_zmm_zmmm512b32, VEX_Vpxor_ymm_ymm_ymmm256),
    op(EVEX_Vpxorq_zmm_k1z_zmm_zmmm512b64, VEX_Vpxor_ymm_ymm_ymmm256),
];
pub const UMIN: [Opcode; 2] = [
    op(EVEX_Vpminud_zmm_k1z_zmm_zmmm512b32, VEX_Vpminud_ymm_ymm_ymmm256),
    op(EVEX_Vpminuq_zmm_k1z_zmm_zmmm512b64, INVALID),
];
pub const UMAX: [Opcode; 2] = [
    op(EVEX_Vpmaxud_zmm_k1z_zmm_zmmm512b32, VEX_Vpmaxud_ymm_ymm_ymmm256),
    op(EVEX_Vpmaxuq_zmm_k1z_zmm_zmmm512b64, INVALID),
];
pub const SMIN: [Opcode; 2] = [
    op(EVEX_Vpminsd_zmm_k1z_zmm_zmmm512b32, VEX_Vpminsd_ymm_ymm_ymmm256),
    op(EVEX_Vpminsq_zmm_k1z_zmm_zmmm512b64, INVALID),
];
pub const SMAX: [Opcode; 2] = [
    op(EVEX_Vpmaxsd_zmm_k1z_zmm_zmmm512b32, VEX_Vpmaxsd_ymm_ymm_ymmm256),
    op(EVEX_Vpmaxsq_zmm_k1z_zmm_zmmm512b64, INVALID),
];
pub const SHL: [Opcode; 2] = [
    op(EVEX_Vpslld_zmm_k1z_zmmm512b32_imm8, VEX_Vpslld_ymm_ymm_imm8),
    op(EVEX_Vpsllq_zmm_k1z_zmmm512b64_imm8, VEX_Vpsllq_ymm_ymm_imm8),
];
pub const SHR: [Opcode; 2] = [
    op(EVEX_Vpsrld_zmm_k1z_zmmm512b32_imm8, VEX_Vpsrld_ymm_ymm_imm8),
    op(EVEX_Vpsrlq_zmm_k1z_zmmm512b64_imm8, VEX_Vpsrlq_ymm_ymm_imm8),
];
pub const SAR: [Opcode; 2] = [
    op(EVEX_Vpsrad_zmm_k1z_zmmm512b32_imm8, VEX_Vpsrad_ymm_ymm_imm8),
    op(EVEX_Vpsraq_zmm_k1z_zmmm512b64_imm8, INVALID),
];
pub const ROTATE: [Opcode; 2] =
    [op(EVEX_Vprold_zmm_k1z_zmmm512b32_imm8, INVALID), op(EVEX_Vprolq_zmm_k1z_zmmm512b64_imm8, INVALID)];
pub const TERNARY_LOGIC: [Opcode; 2] = [
    op(EVEX_Vpternlogd_zmm_k1z_zmm_zmmm512b32_imm8, INVALID),
    op(EVEX_Vpternlogq_zmm_k1z_zmm_zmmm512b64_imm8, INVALID),
];
pub const MUL_EVEN: Opcode = op(EVEX_Vpmuludq_zmm_k1z_zmm_zmmm512b64, VEX_Vpmuludq_ymm_ymm_ymmm256);
pub const FADD: [Opcode; 2] = [
    op(EVEX_Vaddps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vaddps_ymm_ymm_ymmm256),
    op(EVEX_Vaddpd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vaddpd_ymm_ymm_ymmm256),
];
pub const FSUB: [Opcode; 2] = [
    op(EVEX_Vsubps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vsubps_ymm_ymm_ymmm256),
    op(EVEX_Vsubpd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vsubpd_ymm_ymm_ymmm256),
];
pub const FMUL: [Opcode; 2] = [
    op(EVEX_Vmulps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vmulps_ymm_ymm_ymmm256),
    op(EVEX_Vmulpd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vmulpd_ymm_ymm_ymmm256),
];
pub const FDIV: [Opcode; 2] = [
    op(EVEX_Vdivps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vdivps_ymm_ymm_ymmm256),
    op(EVEX_Vdivpd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vdivpd_ymm_ymm_ymmm256),
];
pub const FMIN: [Opcode; 2] = [
    op(EVEX_Vminps_zmm_k1z_zmm_zmmm512b32_sae, VEX_Vminps_ymm_ymm_ymmm256),
    op(EVEX_Vminpd_zmm_k1z_zmm_zmmm512b64_sae, VEX_Vminpd_ymm_ymm_ymmm256),
];
pub const FMAX: [Opcode; 2] = [
    op(EVEX_Vmaxps_zmm_k1z_zmm_zmmm512b32_sae, VEX_Vmaxps_ymm_ymm_ymmm256),
    op(EVEX_Vmaxpd_zmm_k1z_zmm_zmmm512b64_sae, VEX_Vmaxpd_ymm_ymm_ymmm256),
];
pub const SQRT: [Opcode; 2] = [
    op(EVEX_Vsqrtps_zmm_k1z_zmmm512b32_er, VEX_Vsqrtps_ymm_ymmm256),
    op(EVEX_Vsqrtpd_zmm_k1z_zmmm512b64_er, VEX_Vsqrtpd_ymm_ymmm256),
];
pub const FMA_132: [Opcode; 2] = [
    op(EVEX_Vfmadd132ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfmadd132ps_ymm_ymm_ymmm256),
    op(EVEX_Vfmadd132pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfmadd132pd_ymm_ymm_ymmm256),
];
pub const FMA_213: [Opcode; 2] = [
    op(EVEX_Vfmadd213ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfmadd213ps_ymm_ymm_ymmm256),
    op(EVEX_Vfmadd213pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfmadd213pd_ymm_ymm_ymmm256),
];
pub const FMA_231: [Opcode; 2] = [
    op(EVEX_Vfmadd231ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfmadd231ps_ymm_ymm_ymmm256),
    op(EVEX_Vfmadd231pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfmadd231pd_ymm_ymm_ymmm256),
];
pub const FNMA_132: [Opcode; 2] = [
    op(EVEX_Vfnmadd132ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfnmadd132ps_ymm_ymm_ymmm256),
    op(EVEX_Vfnmadd132pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfnmadd132pd_ymm_ymm_ymmm256),
];
pub const FNMA_213: [Opcode; 2] = [
    op(EVEX_Vfnmadd213ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfnmadd213ps_ymm_ymm_ymmm256),
    op(EVEX_Vfnmadd213pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfnmadd213pd_ymm_ymm_ymmm256),
];
pub const FNMA_231: [Opcode; 2] = [
    op(EVEX_Vfnmadd231ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfnmadd231ps_ymm_ymm_ymmm256),
    op(EVEX_Vfnmadd231pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfnmadd231pd_ymm_ymm_ymmm256),
];
pub const FMS_132: [Opcode; 2] = [
    op(EVEX_Vfmsub132ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfmsub132ps_ymm_ymm_ymmm256),
    op(EVEX_Vfmsub132pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfmsub132pd_ymm_ymm_ymmm256),
];
pub const FMS_213: [Opcode; 2] = [
    op(EVEX_Vfmsub213ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfmsub213ps_ymm_ymm_ymmm256),
    op(EVEX_Vfmsub213pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfmsub213pd_ymm_ymm_ymmm256),
];
pub const FMS_231: [Opcode; 2] = [
    op(EVEX_Vfmsub231ps_zmm_k1z_zmm_zmmm512b32_er, VEX_Vfmsub231ps_ymm_ymm_ymmm256),
    op(EVEX_Vfmsub231pd_zmm_k1z_zmm_zmmm512b64_er, VEX_Vfmsub231pd_ymm_ymm_ymmm256),
];
pub const ROUND: [Opcode; 2] = [
    op(EVEX_Vrndscaleps_zmm_k1z_zmmm512b32_imm8_sae, VEX_Vroundps_ymm_ymmm256_imm8),
    op(EVEX_Vrndscalepd_zmm_k1z_zmmm512b64_imm8_sae, VEX_Vroundpd_ymm_ymmm256_imm8),
];

// Comparisons and masks.
pub const FCOMPARE: [Opcode; 2] = [
    op(EVEX_Vcmpps_kr_k1_zmm_zmmm512b32_imm8_sae, VEX_Vcmpps_ymm_ymm_ymmm256_imm8),
    op(EVEX_Vcmppd_kr_k1_zmm_zmmm512b64_imm8_sae, VEX_Vcmppd_ymm_ymm_ymmm256_imm8),
];
pub const SCOMPARE: [Opcode; 2] =
    [op(EVEX_Vpcmpd_kr_k1_zmm_zmmm512b32_imm8, INVALID), op(EVEX_Vpcmpq_kr_k1_zmm_zmmm512b64_imm8, INVALID)];
pub const UCOMPARE: [Opcode; 2] =
    [op(EVEX_Vpcmpud_kr_k1_zmm_zmmm512b32_imm8, INVALID), op(EVEX_Vpcmpuq_kr_k1_zmm_zmmm512b64_imm8, INVALID)];
pub const EQUAL: [Opcode; 2] = [op(INVALID, VEX_Vpcmpeqd_ymm_ymm_ymmm256), op(INVALID, VEX_Vpcmpeqq_ymm_ymm_ymmm256)];
pub const GREATER: [Opcode; 2] = [op(INVALID, VEX_Vpcmpgtd_ymm_ymm_ymmm256), op(INVALID, VEX_Vpcmpgtq_ymm_ymm_ymmm256)];
pub const TEST_ANY: Opcode = op(EVEX_Vptestmd_kr_k1_zmm_zmmm512b32, INVALID);
pub const TEST_NONE: Opcode = op(EVEX_Vptestnmd_kr_k1_zmm_zmmm512b32, INVALID);
pub const BLEND: [Opcode; 2] =
    [op(EVEX_Vpblendmd_zmm_k1z_zmm_zmmm512b32, INVALID), op(EVEX_Vpblendmq_zmm_k1z_zmm_zmmm512b64, INVALID)];

// Conversions.
pub const S32_TO_F32: Opcode = op(EVEX_Vcvtdq2ps_zmm_k1z_zmmm512b32_er, VEX_Vcvtdq2ps_ymm_ymmm256);
pub const U32_TO_F32: Opcode = op(EVEX_Vcvtudq2ps_zmm_k1z_zmmm512b32_er, INVALID);
pub const S32_TO_F64: Opcode = op(EVEX_Vcvtdq2pd_zmm_k1z_ymmm256b32_er, VEX_Vcvtdq2pd_ymm_xmmm128);
pub const U32_TO_F64: Opcode = op(EVEX_Vcvtudq2pd_zmm_k1z_ymmm256b32_er, INVALID);
pub const S64_TO_F64: Opcode = op(EVEX_Vcvtqq2pd_zmm_k1z_zmmm512b64_er, INVALID);
pub const U64_TO_F64: Opcode = op(EVEX_Vcvtuqq2pd_zmm_k1z_zmmm512b64_er, INVALID);
pub const S64_TO_F32: Opcode = op(EVEX_Vcvtqq2ps_ymm_k1z_zmmm512b64_er, INVALID);
pub const U64_TO_F32: Opcode = op(EVEX_Vcvtuqq2ps_ymm_k1z_zmmm512b64_er, INVALID);
pub const F32_TO_S32: Opcode = op(EVEX_Vcvttps2dq_zmm_k1z_zmmm512b32_sae, VEX_Vcvttps2dq_ymm_ymmm256);
pub const F32_TO_U32: Opcode = op(EVEX_Vcvttps2udq_zmm_k1z_zmmm512b32_sae, INVALID);
pub const F32_TO_S64: Opcode = op(EVEX_Vcvttps2qq_zmm_k1z_ymmm256b32_sae, INVALID);
pub const F32_TO_U64: Opcode = op(EVEX_Vcvttps2uqq_zmm_k1z_ymmm256b32_sae, INVALID);
pub const F64_TO_S64: Opcode = op(EVEX_Vcvttpd2qq_zmm_k1z_zmmm512b64_sae, INVALID);
pub const F64_TO_U64: Opcode = op(EVEX_Vcvttpd2uqq_zmm_k1z_zmmm512b64_sae, INVALID);
pub const F64_TO_S32: Opcode = op(EVEX_Vcvttpd2dq_ymm_k1z_zmmm512b64_sae, VEX_Vcvttpd2dq_xmm_ymmm256);
pub const F64_TO_U32: Opcode = op(EVEX_Vcvttpd2udq_ymm_k1z_zmmm512b64_sae, INVALID);
pub const F32_TO_F64: Opcode = op(EVEX_Vcvtps2pd_zmm_k1z_ymmm256b32_sae, VEX_Vcvtps2pd_ymm_xmmm128);
pub const F64_TO_F32: Opcode = op(EVEX_Vcvtpd2ps_ymm_k1z_zmmm512b64_er, VEX_Vcvtpd2ps_xmm_ymmm256);
pub const F16_TO_F32: Opcode = op(EVEX_Vcvtph2ps_zmm_k1z_ymmm256_sae, VEX_Vcvtph2ps_ymm_xmmm128);
pub const F32_TO_F16: Opcode = op(EVEX_Vcvtps2ph_ymmm256_k1z_zmm_imm8_sae, VEX_Vcvtps2ph_xmmm128_ymm_imm8);
pub const U8_TO_32: Opcode = op(EVEX_Vpmovzxbd_zmm_k1z_xmmm128, VEX_Vpmovzxbd_ymm_xmmm64);
pub const U16_TO_32: Opcode = op(EVEX_Vpmovzxwd_zmm_k1z_ymmm256, VEX_Vpmovzxwd_ymm_xmmm128);
pub const U32_TO_64: Opcode = op(EVEX_Vpmovzxdq_zmm_k1z_ymmm256, VEX_Vpmovzxdq_ymm_xmmm128);
pub const S32_TO_64: Opcode = op(EVEX_Vpmovsxdq_zmm_k1z_ymmm256, VEX_Vpmovsxdq_ymm_xmmm128);

// Movement within registers.
pub const PERMUTE: Opcode = op(EVEX_Vpermd_zmm_k1z_zmm_zmmm512b32, VEX_Vpermd_ymm_ymm_ymmm256);
pub const PERMUTE_TWO: Opcode = op(EVEX_Vpermi2d_zmm_k1z_zmm_zmmm512b32, INVALID);
pub const PERMUTE_QUADS: Opcode = op(EVEX_Vpshufd_zmm_k1z_zmmm512b32_imm8, VEX_Vpshufd_ymm_ymmm256_imm8);
pub const PERMUTE_BYTES: Opcode = op(EVEX_Vpshufb_zmm_k1z_zmm_zmmm512, VEX_Vpshufb_ymm_ymm_ymmm256);
pub const PICK_PAIRS: Opcode = op(EVEX_Vshufps_zmm_k1z_zmm_zmmm512b32_imm8, VEX_Vshufps_ymm_ymm_ymmm256_imm8);
pub const INTERLEAVE_LOW: [Opcode; 2] = [
    op(EVEX_Vpunpckldq_zmm_k1z_zmm_zmmm512b32, VEX_Vpunpckldq_ymm_ymm_ymmm256),
    op(EVEX_Vpunpcklqdq_zmm_k1z_zmm_zmmm512b64, VEX_Vpunpcklqdq_ymm_ymm_ymmm256),
];
pub const INTERLEAVE_HIGH: [Opcode; 2] = [
    op(EVEX_Vpunpckhdq_zmm_k1z_zmm_zmmm512b32, VEX_Vpunpckhdq_ymm_ymm_ymmm256),
    op(EVEX_Vpunpckhqdq_zmm_k1z_zmm_zmmm512b64, VEX_Vpunpckhqdq_ymm_ymm_ymmm256),
];
pub const BROADCAST: [Opcode; 2] = [
    op(EVEX_Vpbroadcastd_zmm_k1z_xmmm32, VEX_Vpbroadcastd_ymm_xmmm32),
    op(EVEX_Vpbroadcastq_zmm_k1z_xmmm64, VEX_Vpbroadcastq_ymm_xmmm64),
];
pub const INSERT_XMM: Opcode = op(EVEX_Vinserti32x4_zmm_k1z_zmm_xmmm128_imm8, VEX_Vinserti128_ymm_ymm_xmmm128_imm8);
pub const INSERT_HALF: Opcode = op(EVEX_Vinserti64x4_zmm_k1z_zmm_ymmm256_imm8, VEX_Vinserti128_ymm_ymm_xmmm128_imm8);
pub const EXTRACT_XMM: Opcode = op(EVEX_Vextracti32x4_xmmm128_k1z_zmm_imm8, VEX_Vextracti128_xmmm128_ymm_imm8);
pub const EXTRACT_HALF: Opcode = op(EVEX_Vextracti64x4_ymmm256_k1z_zmm_imm8, VEX_Vextracti128_xmmm128_ymm_imm8);

// The low elements of a register.
pub const LOAD_LOW: [Opcode; 2] =
    [op(EVEX_Vmovd_xmm_rm32, VEX_Vmovd_xmm_rm32), op(EVEX_Vmovq_xmm_rm64, VEX_Vmovq_xmm_rm64)];
pub const STORE_LOW: [Opcode; 2] =
    [op(EVEX_Vmovd_rm32_xmm, VEX_Vmovd_rm32_xmm), op(EVEX_Vmovq_rm64_xmm, VEX_Vmovq_rm64_xmm)];
pub const INSERT: [Opcode; 2] = [
    op(EVEX_Vinsertps_xmm_xmm_xmmm32_imm8, VEX_Vinsertps_xmm_xmm_xmmm32_imm8),
    op(EVEX_Vpinsrq_xmm_xmm_rm64_imm8, VEX_Vpinsrq_xmm_xmm_rm64_imm8),
];
pub const CLEAR: Opcode = op(EVEX_Vpxord_xmm_k1z_xmm_xmmm128b32, VEX_Vpxor_xmm_xmm_xmmm128);

// Moves of 16, 32 and 64 bytes.
const LOADS: [Opcode; 3] = [
    op(EVEX_Vmovdqu32_xmm_k1z_xmmm128, VEX_Vmovdqu_xmm_xmmm128),
    op(EVEX_Vmovdqu32_ymm_k1z_ymmm256, VEX_Vmovdqu_ymm_ymmm256),
    op(EVEX_Vmovdqu32_zmm_k1z_zmmm512, INVALID),
];
const STORES: [Opcode; 3] = [
    op(EVEX_Vmovdqu32_xmmm128_k1z_xmm, VEX_Vmovdqu_xmmm128_xmm),
    op(EVEX_Vmovdqu32_ymmm256_k1z_ymm, VEX_Vmovdqu_ymmm256_ymm),
    op(EVEX_Vmovdqu32_zmmm512_k1z_zmm, INVALID),
];

// Scalars. A pair is for registers of 32 and of 64 bits.
pub const SCALAR_ADD: Alu = Alu { register: [Add_r32_rm32, Add_r64_rm64], immediate: [Add_rm32_imm32, Add_rm64_imm32] };
pub const SCALAR_SUB: Alu = Alu { register: [Sub_r32_rm32, Sub_r64_rm64], immediate: [Sub_rm32_imm32, Sub_rm64_imm32] };
pub const SCALAR_AND: Alu = Alu { register: [And_r32_rm32, And_r64_rm64], immediate: [And_rm32_imm32, And_rm64_imm32] };
pub const SCALAR_OR: Alu = Alu { register: [Or_r32_rm32, Or_r64_rm64], immediate: [Or_rm32_imm32, Or_rm64_imm32] };
pub const SCALAR_XOR: Alu = Alu { register: [Xor_r32_rm32, Xor_r64_rm64], immediate: [Xor_rm32_imm32, Xor_rm64_imm32] };
pub const SCALAR_COMPARE: Alu =
    Alu { register: [Cmp_r32_rm32, Cmp_r64_rm64], immediate: [Cmp_rm32_imm32, Cmp_rm64_imm32] };
pub const SCALAR_SHL: Alu =
    Alu { register: [VEX_Shlx_r32_rm32_r32, VEX_Shlx_r64_rm64_r64], immediate: [Shl_rm32_imm8, Shl_rm64_imm8] };
pub const SCALAR_SHR: Alu =
    Alu { register: [VEX_Shrx_r32_rm32_r32, VEX_Shrx_r64_rm64_r64], immediate: [Shr_rm32_imm8, Shr_rm64_imm8] };
pub const SCALAR_SAR: Alu =
    Alu { register: [VEX_Sarx_r32_rm32_r32, VEX_Sarx_r64_rm64_r64], immediate: [Sar_rm32_imm8, Sar_rm64_imm8] };
