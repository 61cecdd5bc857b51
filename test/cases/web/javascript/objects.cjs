function Shape(sides) {
  this.sides = sides;
  this.describe = function () {};
}
Shape.prototype.area = function () {};
Shape.prototype.corners = 0;
Shape.create = function () {};
geometry.Circle.prototype = { radius: 1, grow(by) {} };
handlers['on-close'] = () => {};
handlers[dynamic] = function () {};
count = 1;

var empty = {};
var settings = {
  ...defaults,
  depth: 2,
  verbose,
  'tab\u0020width': 4,
  colors: { text: 'black', none: {} },
  get ready() { return true; },
  *entries() {},
  class: function () {},
  timer: later(function () {}),
};
(function () {
  var shared = 1;
  function exposed() {}
})();
listen('load', function (event) { function loaded() {} });
listen({ once: true, handle: function () {} });
sap.ui.controller('shop.cart', { onInit: function () {} });
module.exports = { Shape };
