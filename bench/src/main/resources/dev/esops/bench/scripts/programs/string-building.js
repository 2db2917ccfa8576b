// String building: an HTML table with escaped and padded cells.
(function () {
  function escapeHtml(s) {
    var out = '';
    for (var i = 0; i < s.length; i++) {
      var c = s.charAt(i);
      out += c === '&' ? '&amp;' : c === '<' ? '&lt;' : c;
    }
    return out;
  }
  function pad(value, width) {
    var s = String(value);
    while (s.length < width) s = '0' + s;
    return s;
  }

  var rows = [];
  for (var i = 0; i < players.length; i++) {
    var player = players[i];
    rows.push('<tr><td>' + escapeHtml(player.team).toUpperCase() + '</td><td>' + pad(player.score, 5) + '</td></tr>');
  }
  return '<table>' + rows.join('\n') + '</table>';
})()
