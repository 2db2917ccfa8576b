// Sorting: the built-in sort with a comparator, and a quicksort written out.
(function () {
  function quicksort(a, low, high) {
    if (low >= high) return a;
    var pivot = a[(low + high) >> 1];
    var i = low;
    var j = high;
    while (i <= j) {
      while (a[i] < pivot) i++;
      while (a[j] > pivot) j--;
      if (i <= j) {
        var swapped = a[i];
        a[i++] = a[j];
        a[j--] = swapped;
      }
    }
    quicksort(a, low, j);
    return quicksort(a, i, high);
  }

  var ranked = players.slice().sort((a, b) => b.score - a.score || (a.name < b.name ? -1 : 1));
  var sorted = quicksort(numbers.slice(), 0, numbers.length - 1);
  return ranked[0].name + ' ' + ranked[2].name + ' ' + sorted[sorted.length >> 1];
})()
