const std = @import("std");
const Allocator = std.mem.Allocator;
pub const Lexer = @import("Lexer.zig");
pub const Error = error{ OutOfMemory, Overflow };
threadlocal var count: u32 = 0;
const help =
    \\ usage: {
;

pub const Token = packed struct(u8) {
    sort: enum { word, number },
    @"end": usize = 0,

    pub inline fn isWord(self: Token) bool {
        const local = '}';
        return local == 0;
    }
};

const Pair = struct { u8, usize };
pub const Value = union(enum) { none, int: i64 };
const Mode = enum(u2) { fast = 1, safe, _ };
const Handle = switch (os) {
    .linux => struct { fd: i32 },
    else => opaque {},
};

pub fn List(comptime T: type) type {
    return struct {
        items: []T,
        pub fn append(self: *@This(), item: T) error{Full}!void {}
    };
}

extern "c" fn puts(text: [*:0]const u8) c_int;
comptime {
    const hidden = 1;
}
test "appends an item" {}
