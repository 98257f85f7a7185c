//! Groups the open nodes beside a typed base by their signature.
//!
//! Beside a hub there are many such nodes, with few distinct signatures. All nodes of one group
//! that are not joined to the penultimate vertex complete the set to the same class, so they are
//! counted at once.

#[derive(Clone, Copy, Default)]
pub(super) struct SignatureGroup {
    signature: u64,
    /// One of its nodes.
    pub node: u32,
    /// The number of vertices in all its nodes.
    pub vertices: u32,
}

pub(super) struct SignatureGroups {
    /// The first entry is no group. It takes the changes to nodes that are in none, which saves a
    /// branch.
    groups: Vec<SignatureGroup>,
    /// The group of each node, or 0.
    group_of: Vec<u32>,
    /// The nodes that are in a group.
    grouped: Vec<u32>,
}

impl SignatureGroups {
    pub fn new(nodes: usize) -> Self {
        Self {
            groups: vec![SignatureGroup::default()],
            group_of: vec![0; nodes],
            grouped: Vec::new(),
        }
    }

    #[inline]
    pub fn groups(&self) -> &[SignatureGroup] {
        &self.groups[1..]
    }

    #[inline]
    pub fn clear(&mut self) {
        for &node in &self.grouped {
            self.group_of[node as usize] = 0;
        }
        self.grouped.clear();
        self.groups.truncate(1);
    }

    #[inline]
    pub fn add(&mut self, node: u32, signature: u64, vertices: u32) {
        let known = self.groups().iter().position(|group| group.signature == signature);
        let group = known.map_or(self.groups.len(), |known| known + 1);
        match self.groups.get_mut(group) {
            Some(group) => group.vertices += vertices,
            None => self.groups.push(SignatureGroup { signature, node, vertices }),
        }
        self.group_of[node as usize] = group as u32;
        self.grouped.push(node);
    }

    /// Takes a node's vertices out of the count of its group, if it is in one.
    #[inline(always)]
    pub fn take_out(&mut self, node: u32, vertices: u32) {
        self.put_back(node, vertices.wrapping_neg());
    }

    #[inline(always)]
    pub fn put_back(&mut self, node: u32, vertices: u32) {
        let group = &mut self.groups[self.group_of[node as usize] as usize];
        group.vertices = group.vertices.wrapping_add(vertices);
    }
}
