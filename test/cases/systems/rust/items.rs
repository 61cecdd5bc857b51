#!/usr/bin/env run-cargo-script
#![allow(unused)]
use std::{fmt, io};
mod elsewhere;

pub const LIMIT: usize = 8;
const _: () = { struct InConstant; };
static mut TOTAL: &'static str = "fn in_string() {}";
pub type Task<T> =
    impl Future<Output = T>;

pub struct Cart<T, const N: usize = { 1 + 1 }> where T: Copy {
    #[doc = "]"] pub(in crate::shop) items: Map<T, fn(u8) -> u8>,
    default: [u8; N],
    r#type: u8
}
union Bits { whole: u32, parts: [u8; 4] }
enum Step { Stop = 1 << 2, Go(u8, u8), Turn { left: bool }, Size = size::<A, B>() }

pub unsafe trait Priced: Sized {
    const TAX: u8;
    type Unit<'a>: Copy;
    async fn price(&self, /* in cents */ scale: u8,
    ) -> [u8; 2];
}

impl<T, const N: usize>
    Priced for shop::Cart<T, N>
where
    T: for<'a> Fn(&'a u8) -> u8,
{
    const TAX: u8 = { const fn rate() -> u8 { 7 } rate() };
    pub const unsafe extern "C" fn total() -> impl Copy + use<T> {
        fn helper() {}
    }
}
impl<T, const N: usize> Priced for [T; N] {}
impl dyn Priced + Send {}
impl Priced for () {}

unsafe extern "C" {
    pub safe fn abs(n: i32) -> i32;
    pub safe static ERRNO: i32;
}

mod inner { pub fn r#match() {} }
