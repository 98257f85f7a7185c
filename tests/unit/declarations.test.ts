import { expect, test } from "vitest";
import { declaredIn } from "../../build/declarations.mjs";
import { pythonClass } from "../../build/interface.mjs";

const read = (text: string) => declaredIn([{ path: "some.rs", text }]);
const python = (text: string) => read(text).types.map((type) => pythonClass(type));
const DERIVE = '#[derive(Serialize)] #[cfg_attr(feature = "wasm", derive(tsify::Tsify))]';

test("no field is lost to a trailing comment, a wrapped type or any other layout", () => {
  const [written] = python(`
    /// A result.
    ///
    /// More on it.
    ${DERIVE}
    pub struct Found {
        pub commented: u32, // pub ghost: u32,
        /// Each pair's counts.
        #[serde(
            skip_serializing_if = "Option::is_none",
        )]
        pub wrapped:
            Option<
                std::collections::BTreeMap<String, Vec<([u32; 2], /* exact */ crate::Count)>>,
            >,
        #[serde(skip)] pub cache: u8, pub on_one_line: [f64; 3],
        /* pub gone: bool, */
        private: bool,
        #[serde(rename = "from")]
        pub tail: u32,
        pub r#where: String
    }`);
  expect(written.split("\n").map((line) => line.trim())).toEqual([
    "@dataclass(frozen=True, kw_only=True)",
    "class Found:",
    '"A result."',
    "commented: int",
    "wrapped: Optional[dict[str, list[tuple[tuple[int, int], int]]]] = None",
    '"Each pair\'s counts."',
    "on_one_line: list[float]",
    "private: bool",
    "from_: int",
    "where: str",
    "",
  ]);
});

test("a type is found in a module, and not in a comment or a string", () => {
  const written = python(`
    // ${DERIVE} pub struct Commented { pub a: u8 }
    const TEXT: &str = r#"${DERIVE} pub struct Quoted { pub a: u8 }"#;
    /// It does not derive(Tsify).
    #[derive(Serialize)]
    pub struct Private { pub a: u8 }
    mod inner { ${DERIVE} pub enum Way { InShell, /* or */ InCore = 2 } }`);
  expect(written).toEqual(['Way = Literal["in_shell","in_core"]\n']);
});

test("a call is read however its line is broken", () => {
  const { calls } = read(`
    impl<R: Answer> crate::Query for PeelQuery<R> {
        type Arguments = (
            String, // the motif
            PeelOptions,
        );
        const SHARED: bool =
            false;
        // fn so_far
    }
    calls! {
        // "old": OldQuery => Old(u8),
        "peel": census::PeelQuery<Vec<census::Step>>
            => Peeling(Option<census::Peeling>), // for lessons
    }`);
  const plain = (name: string) => ({ name, args: [] });
  expect(calls).toEqual([
    {
      name: "peel",
      subjects: [plain("String")],
      options: plain("PeelOptions"),
      answer: { name: "Option", args: [plain("Peeling")] },
      shared: false,
      updates: false,
    },
  ]);
});

test.each([
  ["pub struct A {\n pub a: u8 pub b: u8 }", "some.rs, line 2: this is not valid Rust"],
  ["pub struct A {\n #[serde(flatten)] pub a: B }", "some.rs, line 2: the shells cannot follow"],
  ["pub struct A(u8);", "some.rs, line 1: its fields need names"],
  ["pub struct A { pub a: fn() }", "the shells have no type for fn()"],
  ["pub struct A { pub a: Duration }", "Python has no type for Duration, in A.a"],
  ["pub enum A { B, C(u8) }", "Python has no type for the data in A::C"],
  ['struct A {} calls! { "a": Q => A(A), }', "there is no `impl Query for Q`"],
])("what cannot be passed on is refused: %s", (text, message) => {
  expect(() => python(`${DERIVE} ${text}`)).toThrow(message);
});
