use std::fmt
struct NoSemicolon
fn open_angle<T(a: T) {}

impl Draft {
    fn open_block(&self) {
        if ready {
    }

    fn open_string(&self) {
        println!("half
    }

    fn extra_brace(&self) {
        }
    }

    fn open_parameters(&self,

    fn still_a_method(&self) {}

struct OpenStruct {
    first: u8
    second: Vec<u8,

enum OpenEnum {
    One = 1 +

impl Open<
pub fn last() {}
