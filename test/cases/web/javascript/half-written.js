function unclosedBlock() {
  if (ready) {
}
function unclosedCall() {
  send(1,
}
class Draft {
  unclosed() {
    while (busy) {
  }
  next() {}
}
const options = { depth: 1,
function afterObject() {}
const markup = <div><p>
function afterMarkup() {}
const quoted = 'unclosed
const missing =
const member = options.
function afterDot() {}
const template = `unclosed
function afterTemplate() {}
