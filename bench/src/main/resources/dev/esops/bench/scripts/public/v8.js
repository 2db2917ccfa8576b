// Follows base.js and one program of the V8 suite.
var benchmarksOfSuite = BenchmarkSuite.suites[0].benchmarks;

// Some of the programs report a wrong result in this way.
function alert(message) {
  throw new Error(message);
}

function runSuite() {
  for (var i = 0; i < benchmarksOfSuite.length; i++) benchmarksOfSuite[i].run();
}

// Splay checks its tree as it is torn down.
function checkSuite() {
  runSuite();
  return benchmarksOfSuite.map(function (benchmark) {
    benchmark.TearDown();
    return benchmark.name;
  });
}

benchmarksOfSuite.forEach(function (benchmark) {
  benchmark.Setup();
});
