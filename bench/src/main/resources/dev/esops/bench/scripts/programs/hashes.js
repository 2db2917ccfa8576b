// Bit work: a rollout bucket from FNV-1a and a one-at-a-time hash of some text.
function fnv1a(s) {
  var hash = 0x811c9dc5 | 0;
  for (var i = 0; i < s.length; i++) {
    hash ^= s.charCodeAt(i);
    hash = (hash + (hash << 1) + (hash << 4) + (hash << 7) + (hash << 8) + (hash << 24)) | 0;
  }
  return hash >>> 0;
}
function oneAtATime(s) {
  var hash = 0;
  for (var i = 0; i < s.length; i++) {
    hash = (hash + s.charCodeAt(i)) | 0;
    hash = (hash + (hash << 10)) | 0;
    hash ^= hash >>> 6;
  }
  hash = (hash + (hash << 3)) | 0;
  hash ^= hash >>> 11;
  return (hash + (hash << 15)) >>> 0;
}
(fnv1a(text) % 1000) * 1000 + (oneAtATime(text) % 1000)
