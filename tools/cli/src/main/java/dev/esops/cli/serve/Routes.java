package dev.esops.cli.serve;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpHandler;
import dev.esops.cli.format.Json;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checks who is asking, and hands each request to what answers it. */
final class Routes implements HttpHandler {
  /** Any port will do, so that a forwarded one works: it is the name that DNS rebinding changes. */
  private static final Pattern LOCAL_HOST =
      Pattern.compile("(?i)(127\\.0\\.0\\.1|localhost|\\[::1])(:\\d{1,5})?");

  private static final Pattern FILE = Pattern.compile("/[a-z-]+\\.([a-z]+)");
  private static final Map<String, String> FILE_TYPES =
      Map.of(
          "html", "text/html", "css", "text/css", "js", "text/javascript", "svg", "image/svg+xml");

  private final Answers answers;
  private final Evaluators evaluators;

  Routes(Answers answers, Evaluators evaluators) {
    this.answers = answers;
    this.evaluators = evaluators;
  }

  @Override
  public void handle(HttpExchange exchange) throws IOException {
    try (exchange) {
      Reply reply;
      try {
        checkSender(exchange.getRequestHeaders());
        reply = route(exchange);
      } catch (Refusal refusal) {
        reply = refusal.reply();
      }
      reply.send(exchange);
    }
  }

  private static void checkSender(Headers headers) {
    List<String> hosts = headers.getOrDefault("Host", List.of());
    if (hosts.size() != 1 || !LOCAL_HOST.matcher(hosts.get(0)).matches()) {
      throw new Refusal(Refusal.FORBIDDEN, "The Host must be 127.0.0.1 or localhost.");
    }
    String own = "http://" + hosts.get(0);
    if (!headers.getOrDefault("Origin", List.of()).stream().allMatch(own::equalsIgnoreCase)) {
      throw new Refusal(Refusal.FORBIDDEN, "The Origin must be the playground's own page.");
    }
  }

  private Reply route(HttpExchange exchange) throws IOException {
    String path = String.valueOf(exchange.getRequestURI().getRawPath());
    return switch (path) {
      case "/api/explain" -> evaluate(exchange, answers::explain);
      case "/api/timeline" -> evaluate(exchange, answers::timeline);
      case "/api/steps" -> evaluate(exchange, answers::steps);
      case "/api/grid" -> evaluate(exchange, answers::grid);
      case "/api/syntax" -> evaluate(exchange, answers::syntax);
      case "/api/cancel" -> cancel(exchange);
      case "/api/setup" -> onlyToRead(exchange, Reply.json(Reply.OK, answers::writeSetup));
      default -> onlyToRead(exchange, file(path.equals("/") ? "/index.html" : path));
    };
  }

  private Reply evaluate(HttpExchange exchange, Function<Question, Json.Content> answer)
      throws IOException {
    allow(exchange, "POST");
    Question question = Question.read(exchange);
    String ticket = question.has("ticket") ? question.text("ticket") : null;
    return evaluators.run(ticket, () -> Reply.json(Reply.OK, answer.apply(question)));
  }

  /** This takes no evaluator, so it works when all are busy. */
  private Reply cancel(HttpExchange exchange) throws IOException {
    allow(exchange, "POST");
    evaluators.cancel(Question.read(exchange).text("ticket"));
    return Reply.json(
        Reply.OK,
        json -> {
          json.writeStartObject();
          json.writeEndObject();
        });
  }

  private static Reply onlyToRead(HttpExchange exchange, Reply reply) {
    allow(exchange, "GET", "HEAD");
    return reply;
  }

  private static void allow(HttpExchange exchange, String... methods) {
    if (!List.of(methods).contains(exchange.getRequestMethod())) {
      exchange.getResponseHeaders().set("Allow", String.join(", ", methods));
      throw new Refusal(Refusal.WRONG_METHOD, "This address takes " + methods[0] + ".");
    }
  }

  private static Reply file(String path) throws IOException {
    Matcher name = FILE.matcher(path);
    String type = name.matches() ? FILE_TYPES.get(name.group(1)) : null;
    if (type != null) {
      try (InputStream in = Routes.class.getResourceAsStream("page" + path)) {
        if (in != null) {
          return new Reply(Reply.OK, type, in.readAllBytes());
        }
      }
    }
    throw new Refusal(
        Refusal.NOT_FOUND, "There is nothing at this address. The playground is at /.");
  }
}
