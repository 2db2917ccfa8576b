// Constructors and methods: the length and the centre of a route.
(function () {
  function Vector(x, y) {
    this.x = x;
    this.y = y;
  }
  Vector.prototype.plus = function (other) {
    return new Vector(this.x + other.x, this.y + other.y);
  };
  Vector.prototype.times = function (factor) {
    return new Vector(this.x * factor, this.y * factor);
  };
  Vector.prototype.length = function () {
    return Math.sqrt(this.x * this.x + this.y * this.y);
  };

  var previous = new Vector(0, 0);
  var sum = previous;
  var distance = 0;
  for (var i = 0; i < route.length; i++) {
    var here = new Vector(route[i].x, route[i].y);
    distance += here.plus(previous.times(-1)).length();
    sum = sum.plus(here);
    previous = here;
  }
  return distance + sum.times(1 / route.length).length();
})()
