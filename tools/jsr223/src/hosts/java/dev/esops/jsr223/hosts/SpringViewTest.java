package dev.esops.jsr223.hosts;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.springframework.mock.web.MockHttpServletRequest;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.web.context.support.StaticWebApplicationContext;
import org.springframework.web.servlet.view.script.ScriptTemplateConfigurer;
import org.springframework.web.servlet.view.script.ScriptTemplateView;

class SpringViewTest {
  /**
   * In the manner of the libraries that Spring's manual names: a polyfill, a library, a renderer.
   */
  private static final String LIBRARY =
      """
      var window = {};
      (function (root) {
        root.Templates = {
          compiled: {},
          render: function (template, model, context) {
            var run = this.compiled[template] || (this.compiled[template] = new Function('model', 'context',
                'return "' + template.replace(/<%=(.*?)%>/g, '" + ($1) + "') + '"'));
            return run(model, context);
          }
        };
      })(this);
      function render(template, model, context) { return Templates.render(template, model, context) }
      """;

  @TempDir Path folder;

  public static final class User {
    public String getName() {
      return "Ada";
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '`',
      textBlock =
          """
          <h1><%= model.title %></h1> → <h1>Shop</h1>
          <%= model.title %> <%= model.get('count') %> <%= model['count'] + 1 %> → Shop 12345678 12345679
          <%= model.user.name %> <%= model.user.getName().toUpperCase() %> → Ada ADA
          <%= model.items.size() %> <%= model.items[0] %> <%= model.items.length %> → 2 pen 2
          <%= Array.prototype.join.call(model.items.toArray(), ' and ') %> → pen and ink
          <%= context.url.endsWith('page.html') %> <%= context.getLocale().getLanguage() %> → true en
          <%= context.templateLoader.apply(context.url.replace('page', 'part')) %> → a part
          <%= context.applicationContext.getMessage('hello', [model.user.name], context.locale) %> → Hello Ada
          """)
  void aTemplateIsRendered(String template, String expected) throws Exception {
    Files.writeString(folder.resolve("library.js"), LIBRARY);
    Files.writeString(folder.resolve("page.html"), template);
    Files.writeString(folder.resolve("part.html"), "a part");
    BothEngines.assertGive(expected, "members", name -> render(name, null, true));
    BothEngines.assertGive(expected, "members", name -> render(name, "Templates", false));
  }

  private String render(String engineName, String renderObject, boolean shared) throws Exception {
    ScriptTemplateConfigurer configurer = new ScriptTemplateConfigurer(engineName);
    configurer.setResourceLoaderPath(folder.toUri().toString());
    configurer.setScripts("library.js");
    configurer.setRenderObject(renderObject);
    configurer.setRenderFunction("render");
    configurer.setSharedEngine(shared);
    StaticWebApplicationContext application = new StaticWebApplicationContext();
    application.setServletContext(new MockServletContext());
    application.getBeanFactory().registerSingleton("configurer", configurer);
    application.addMessage("hello", Locale.ENGLISH, "Hello {0}");
    application.refresh();
    ScriptTemplateView view = new ScriptTemplateView("page.html");
    view.setApplicationContext(application);
    MockHttpServletResponse response = new MockHttpServletResponse();
    view.render(
        Map.of(
            "title", "Shop", "count", 12345678, "user", new User(), "items", List.of("pen", "ink")),
        new MockHttpServletRequest(),
        response);
    return response.getContentAsString();
  }
}
