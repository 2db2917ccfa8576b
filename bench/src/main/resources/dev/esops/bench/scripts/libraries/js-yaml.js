// Needs js-yaml/dist/js-yaml.js
// Reads the settings of five services, changes one, and writes them out.
var text = "# Production\nversion: 3\ndefaults: &defaults\n  restart: always\n  timeout: 2.5\nservices:\n";
["web", "api", "worker", "search", "mail"].forEach(function (name, i) {
  text += [
    "  " + name + ":",
    "    <<: *defaults",
    '    image: "shop/' + name + ":1." + i + '"',
    "    replicas: " + (i + 1),
    "    ports: [" + (8000 + i) + ", " + (9000 + i) + "]",
    "    environment:",
    "      - { name: DEBUG, value: false }",
    "      - name: REGION",
    "        value: eu-west",
    "    command: |",
    "      ./migrate --quiet",
    "      ./serve " + name,
    ""
  ].join("\n");
});

function work() {
  var settings = jsyaml.safeLoad(text);
  settings.services.web.replicas *= 2;
  return jsyaml.safeDump(settings);
}
