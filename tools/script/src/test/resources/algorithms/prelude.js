// What every row of the tables may use. It keeps to the first edition's grammar.
function F() {}
function one() { return 1; }
function text() { return "t"; }
function self() { return this; }
function having(valueOf, toString) {
  var made = new Object();
  made.valueOf = valueOf;
  made.toString = toString;
  return made;
}
var o = having(one, text);
var x = 5;

// Converting noted("a") adds "a" to the log.
var log = "";
function note() { log += this.name; return 1; }
function noted(name) {
  var made = having(note, note);
  made.name = name;
  return made;
}
