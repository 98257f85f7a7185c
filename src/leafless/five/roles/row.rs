//! The roles that the formulas count, and one vertex's row of counts.

use std::ops::{Index, IndexMut};

use crate::leafless::five::patterns::*;

macro_rules! roles {
    ($($role:ident: $pattern:expr,)*) => {
/// The roles, with the densest graph first. A name of the form `XByY` is the role X, with the
/// degree of the vertex in the role Y summed over the copies.
        #[derive(Clone, Copy)]
        pub(super) enum FiveRole { $($role,)* }
        pub(super) const ROLES: &[WrittenPattern] = &[$($pattern,)*];
    };
}

roles! {
    Clique: (CLIQUE, 0, NONE),
    CliqueByOthers: (CLIQUE, 0, 1),
    FiveClique: (FIVE_CLIQUE, 0, NONE),
    DoubleShared: (DOUBLE_CLIQUE, 0, NONE),
    DoubleApex: (DOUBLE_CLIQUE, 3, NONE),
    EaredCliqueFar: (EARED_CLIQUE, 2, NONE),
    EaredCliqueBase: (EARED_CLIQUE, 0, NONE),
    EaredCliqueEar: (EARED_CLIQUE, 4, NONE),
    Spine: (DIAMOND, 0, NONE),
    SpineBySpine: (DIAMOND, 0, 1),
    SpineByTips: (DIAMOND, 0, 2),
    Tip: (DIAMOND, 2, NONE),
    TipBySpines: (DIAMOND, 2, 0),
    TipByTip: (DIAMOND, 2, 3),
    Square: (SQUARE, 0, NONE),
    SquareByBeside: (SQUARE, 0, 1),
    SquareByAcross: (SQUARE, 0, 2),
    WheelRim: (WHEEL, 0, NONE),
    WheelHub: (WHEEL, 4, NONE),
    GemEnd: (GEM, 0, NONE),
    GemInner: (GEM, 1, NONE),
    GemHub: (GEM, 4, NONE),
    EaredTip: (EARED_DIAMOND, 0, NONE),
    EaredSpine: (EARED_DIAMOND, 2, NONE),
    EaredDiamondEar: (EARED_DIAMOND, 4, NONE),
    BookSpine: (BOOK, 0, NONE),
    BookPage: (BOOK, 2, NONE),
    BicliquePair: (BICLIQUE, 0, NONE),
    BicliqueTriple: (BICLIQUE, 2, NONE),
    BowtieCentre: (BOWTIE, 0, NONE),
    BowtieWing: (BOWTIE, 1, NONE),
    HouseEaves: (HOUSE, 0, NONE),
    HouseFloor: (HOUSE, 2, NONE),
    HouseRoof: (HOUSE, 4, NONE),
    Pentagon: (PENTAGON, 0, NONE),
}

/// The formulas also count figures in which two vertices coincide. An entry `(a, n, b)` says that
/// the count of the role `a` is too high by `n` times that of `b`.
pub(super) const EXCESS: [(FiveRole, u64, FiveRole); 10] = {
    use FiveRole::*;
    [
        (EaredCliqueEar, 3, Clique),
        (GemEnd, 6, Clique),
        (GemInner, 6, Clique),
        (GemHub, 3, Clique),
        (BowtieCentre, 1, Spine),
        (HouseEaves, 2, Spine),
        (HouseEaves, 2, Tip),
        (HouseFloor, 2, Spine),
        (HouseFloor, 2, Tip),
        (HouseRoof, 2, Spine),
    ]
};

#[derive(Clone)]
pub(super) struct RoleRow(pub [Number; ROLES.len()]);

impl Index<FiveRole> for RoleRow {
    type Output = Number;

    #[inline(always)]
    fn index(&self, role: FiveRole) -> &Number {
        &self.0[role as usize]
    }
}

impl IndexMut<FiveRole> for RoleRow {
    #[inline(always)]
    fn index_mut(&mut self, role: FiveRole) -> &mut Number {
        &mut self.0[role as usize]
    }
}
