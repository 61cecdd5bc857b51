package draft

func openBody() {
	if ready {
		var local int
}

func openParameters(a int,

type OpenStruct struct {
	kept int

const (
	InOpenGroup = 1 +

var afterGroup = call(1,

func (r *OpenStruct

func last() {}
