module web

import net.http { Request }
import crypto.sha256 as hash

pub const port = 8080
const (
	name = 'a ${call('}')} b'
)

@[heap]
pub struct Server implements Handler {
	Logger
	routes []string
pub mut:
	count int = 1 @[json: 'n']
}

interface Handler {
	handle(request Request) !string
}

enum Mode as u8 {
	fast = 1
	@type
}

type Id = int | string

fn C.puts(text &char) int

fn Server.new() Server {}

pub fn (mut s Server) run[T](limit int) ?int {
	mut done, _ := false, 0
	outer: for i, route in s.routes {
		asm amd64 { mov eax, 1 }
	}
}

fn (a Id) + (b Id) Id {}
