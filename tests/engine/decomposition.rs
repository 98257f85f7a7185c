use coremotif::{Network, NetworkError};
use proptest::prelude::*;

use crate::naive::Plain;
use crate::networks::*;

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn cores_layers_and_parents_follow_their_definitions(network in any_network(40)) {
        let plain = Plain::of_network(&network);
        let peeled = plain.peel();
        let found: Vec<_> = network.coreness().iter().copied().zip(network.layers().iter().copied()).collect();
        prop_assert_eq!(&found, &peeled);
        for [a, b] in network.edges() {
            let hangs = |child: u32, parent| network.parents()[child as usize] == Some(parent);
            let in_core = |vertex: u32| peeled[vertex as usize].0 >= 2;
            prop_assert_eq!(u8::from(hangs(a, b)) + u8::from(hangs(b, a)), u8::from(!in_core(a) || !in_core(b)));
            prop_assert!(!(hangs(a, b) && in_core(a) || hangs(b, a) && in_core(b)));
        }
        for layer in network.info().onion {
            prop_assert_eq!(layer.vertices, peeled.iter().filter(|&&own| own == (layer.coreness, layer.layer)).count());
        }
    }
}

#[test]
fn the_profile_of_figure_1_beside_a_tree() {
    let info = from_text(&format!("{FIGURE_1},x y,y z,lone lone")).info();
    assert_eq!((info.vertices, info.edges, info.components, info.isolated), (20, 21, 3, 1));
    assert_eq!((info.shell_size, info.roots, info.max_degree), (15, 4, 6));
    // a, b, d and e have 2, 3, 1 and 3 children; e2, e5 and y have degree 2.
    assert_eq!((info.max_peripheral_degree, info.mean_peripheral_degree), (3, 15.0 / 7.0));
    assert_eq!((info.max_coreness, info.mean_coreness), (3, 14.0 / 5.0));
    assert_eq!((info.max_tree_depth, info.mean_tree_depth), (3, 7.0 / 5.0));
    assert_eq!(info.warnings, ["Loops and repeated edges were dropped: 1."]);
}

#[test]
fn unknown_ends_and_repeated_names_are_refused() {
    let names = |names: [&str; 2]| names.map(String::from).to_vec();
    let unknown = NetworkError::UnknownEnd { edge: 1, end: 2, vertices: 2 };
    assert_eq!(Network::new(names(["a", "b"]), &[[0, 1], [1, 2]]).unwrap_err(), unknown);
    assert_eq!(
        Network::new(names(["a", "a"]), &[]).unwrap_err(),
        NetworkError::RepeatedName("a".into())
    );
}
