package depot

import "io"
import (
	str "strings"
	. "math"
	_ `embed`
)

const Bays, Doors int = 4, 2
const (
	Empty Level = iota
	_
	Full
	Mask = Empty |
		Full // still the same value
	Half = 1.
	Last = "}" /* a comment with a
	newline ends the line */ Beyond
)

type Level uint8
type (
	Label = string
	Hook  func(name string) error
	Pair  = struct{ left, right int }
	Grid  [Bays * Doors]*Crate
)

type Crate struct {
	io.Reader
	* Label `json:"label"`
	w, h   float64
	_      [4]byte
	events <-chan map[string][]int
	origin struct {
		x int // east
		y int
	}
}

type Plain struct{ error }

type Store interface {
	io.Closer
	Put(c *Crate, /* count */ n... int) (ok bool,
		err error)
}

var spare Crate
var _, count = func() (int, int) {
	var hidden = `}
func inString() {}`
	return '}', len(hidden)
}()

func (c *Crate) Area() float64 {
	type local int
	return c.w * c.h
}

func (Shelf) Clear() {}
func inAssembly(n int) uint
func _() {}
func maker() func() struct{ n int } { return nil }; var 重さ int
