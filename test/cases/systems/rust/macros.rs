when_online! {
    #![allow(unused)]
    use std::{fmt, io};

    /// fn in_comment() {}
    #[inline]
    pub(crate) async unsafe fn dial<T>(port: T) -> io::Result<()> where T: Copy { struct Local; }
    pub mod wire;
    pub type Port = u16;
    const RETRIES: u8 = 3; static mut OPEN: u8 = 0;
    pub struct Id(u8);
    union Raw { whole: u32 }
    extern "C" { fn bind(fd: i32); }
    macro_rules! retry { ($e:expr) => { when_online! { fn in_rules() {} } }; }

    mod socket {
        projected! {
            pub struct Stream<T> { #[pin] inner: T, }
        }
        impl<T> Stream<T> {
            when_unix! { pub fn raw(&self) { cfg_traced! { fn helper() {} } } }
            cfg_if! { if #[cfg(unix)] { fn unix(&self) {} } else { fn other(&self) {} } }
        }
        trait Ready: Send { when_unix! { type Event; fn poll(&self); } }
    }
}

cfg_select! { unix => { fn chosen() {} } _ => { fn fallback() {} } }
bitflags::bitflags! {
    pub struct Mode: u8 {
        const READ = 1;
        const _ = !0;
    }
    impl Access: u8 { const OWNER = 1; }
}
verbs! { enum Verb { Get as get, Put => put, Head } }

mod not_items {
    quote! { fn in_quote() {} };
    syn::parse_quote_spanned! { span => struct InQuote; };
    stringify! { struct InString; };
    call!(fn in_parentheses() {});
    page! {
        <p>
            type your name here;
            struct of arrays
            mod three is odd
            static text
            fn key pressed {}
            const size = 1;
            enum values;
        </p>
    }
    forward! { impl Add, add for Meters }
    closures! { struct Twice impl Fn = |n: u8| -> Doubled { n * 2 }; }
    lookup! { fn unfinished(u8) -> u8 }
    fn after_macros() {}
}

fn body() {
    expand! { fn in_expression() {} }
    pin_project! { struct Guard { held: u8 } }
    task_local! { static REQUEST: u8; }
}
