package dev.esops.cli;

import static dev.esops.cli.Esops.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** What the playground refuses, and how it says so. Every request goes to the test's own server. */
class ServeRefusalTest {
  private static final byte[] NOTHING = new byte[0];
  private static final byte[] QUESTION = "{\"source\":\"1\"}".getBytes(StandardCharsets.UTF_8);
  private static final String JSON = "Content-Type: application/json; charset=utf-8";

  private static Served served;

  @BeforeAll
  static void start() throws IOException {
    served =
        new Served(
            "--limit",
            "string-length=16000000",
            "--limit",
            "allocation=128000000",
            "--limit",
            "work=30000000");
  }

  @AfterAll
  static void stop() {
    served.close();
  }

  @Test
  void theHostMustBeLocal() {
    for (String host : List.of("localhost:9000", "LOCALHOST", "127.0.0.1:1")) {
      assertEquals(200, served.send("GET /", NOTHING, "Host: " + host).status(), host);
    }
    for (String headers :
        List.of(
            "Host: example.test",
            "Host: localhost.example.test",
            "Host: 127.0.0.1@example.test",
            "Accept: */*",
            served.host() + "\r\nHost: example.test")) {
      assertContains(served.send("GET /", NOTHING, headers).refusal(403), "Host");
    }
  }

  @Test
  void theOriginMustBeThePagesOwn() {
    String own = served.address.getAuthority();
    assertEquals(
        200,
        served
            .send("POST /api/explain", QUESTION, served.host(), JSON, "Origin: http://" + own)
            .status());
    for (String origin :
        List.of("http://example.test", "null", "http://127.0.0.1:1", "https://" + own)) {
      assertContains(
          served
              .send("POST /api/explain", QUESTION, served.host(), JSON, "Origin: " + origin)
              .refusal(403),
          "Origin");
    }
    assertContains(
        served
            .send("POST /api/explain", QUESTION, served.host(), "Content-Type: text/plain")
            .refusal(415),
        "application/json");
  }

  @Test
  void onlyThePagesFilesAreServed() {
    for (String path :
        List.of(
            "/none.js",
            "/../Routes.class",
            "/%2e%2e/page/main.js",
            "/../page/main.js",
            "/api",
            "/api/explain/")) {
      assertContains(served.get(path).refusal(404), "nothing at this address");
    }
    assertContains(served.get("/api/grid").refusal(405), "POST");
    assertContains(served.get("/api/grid").head(), "allow: post");
    assertContains(served.post("/", "{}").refusal(405), "GET");
  }

  @Test
  void aBadQuestionIsToldWhatIsWrong() {
    Map.ofEntries(
            Map.entry("", "a JSON object"),
            Map.entry("['1']", "a JSON object"),
            Map.entry("{'source':", "not valid JSON"),
            Map.entry("{'editions':['es5'", "not valid JSON"),
            Map.entry("{'source':'1'} {}", "nothing after it"),
            Map.entry("{'source':'1','source':'2'}", "\"source\" twice"),
            Map.entry("{'source':1}", "needs \"source\""),
            Map.entry("{'source':' '}", "not blank"),
            Map.entry("{'source':'1','editions':'es5'}", "a list of strings"),
            Map.entry("{'source':'1','editions':[['es5']]}", "a list of strings"),
            Map.entry("{'source':'1','editions':['es4']}", "es1 es2 es3 es5 es2015"),
            Map.entry("{'operator':'<>','left':'1','right':'1'}", "no operator \"<>\""),
            Map.entry("{'operator':'<','left':'1'}", "needs \"right\""))
        .forEach(
            (body, message) ->
                assertContains(served.post("/api/explain", body).refusal(400), message));
    assertContains(
        served.post("/api/explain", new byte[] {'"', (byte) 0xFF}).refusal(400), "UTF-8");
  }

  @Test
  void aGridThatCannotBeMadeSaysWhy() {
    assertContains(
        served.post("/api/grid", "{'operator':'==','values':['1 +']}").refusal(422), "SyntaxError");
    assertContains(
        served.post("/api/grid", "{'operator':'===','editions':['es1']}").refusal(422),
        "===",
        "es1");
    assertContains(
        served
            .post("/api/grid", "{'operator':'==','values':['1'" + ",'1'".repeat(32) + "]}")
            .refusal(400),
        "at most 32");
  }

  @Test
  void requestsAndAnswersAreBounded() {
    String largest = "{'source':'1'}" + " ".repeat(65_536 - 14);
    assertEquals(200, served.post("/api/explain", largest).status());
    assertContains(served.post("/api/explain", largest + " ").refusal(413), "64 KB");
    String huge = "{'editions':['es2025'],'source':'String.fromCharCode(1).repeat(3e6)'}";
    assertContains(served.post("/api/explain", huge).refusal(422), "16 MB");
  }
}
