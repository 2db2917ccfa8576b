// Objects as tables: the commonest word of a text, and the best team.
(function () {
  function largest(table) {
    var best = null;
    for (var key in table) {
      if (best === null || table[key] > table[best]) best = key;
    }
    return best;
  }

  var counts = {};
  var words = text.split(' ');
  for (var i = 0; i < words.length; i++) {
    counts[words[i]] = (counts[words[i]] || 0) + 1;
  }
  var scores = {};
  players.forEach(function (player) {
    if (!scores.hasOwnProperty(player.team)) scores[player.team] = 0;
    scores[player.team] += player.score;
  });
  return largest(counts) + ' of ' + Object.keys(counts).length + ', ' + largest(scores);
})()
