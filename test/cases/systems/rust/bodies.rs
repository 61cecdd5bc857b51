/* outer /* fn in_comment() {} */ } */
fn literals<'a>(text: &'a str) {
    let _ = ('}', '\'', '"', 'é', b'{', "\"}
fn in_string() {}");
    let _ = (r"\", br#"" }"#, cr##""# }"##);
    'outer: loop { break 'outer; }
    let union = 1;
    union as u8;
    let _: &'static str = const { "" };
    if !(text.is_empty()) { struct AfterNegation; }
    unsafe { fn in_unsafe() {} }
    unknown! { fn in_arguments() {} }
}

macro_rules! braces { ($name:ident) => { fn in_rules() {} }; }
macro_rules! parentheses ( () => { struct InRules; } );
pub macro modern($value:expr) { fn in_macro() {} }

thread_local!(static DEPTH: u8 = 0);
lazy_static! { pub static ref NAMES: Vec<u8> = vec![]; }
cfg_if::cfg_if! {
    if #[cfg(unix)] { fn on_unix() {} } else { fn elsewhere() {} }
}
