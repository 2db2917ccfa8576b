package dev.esops.jsr223.hosts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.camunda.bpm.engine.ProcessEngine;
import org.camunda.bpm.engine.impl.cfg.ProcessEngineConfigurationImpl;
import org.camunda.bpm.engine.impl.cfg.StandaloneInMemProcessEngineConfiguration;
import org.camunda.bpm.engine.task.Task;
import org.camunda.bpm.model.bpmn.Bpmn;
import org.camunda.bpm.model.bpmn.BpmnModelInstance;
import org.camunda.bpm.model.bpmn.builder.StartEventBuilder;
import org.camunda.bpm.model.bpmn.impl.BpmnModelConstants;
import org.camunda.bpm.model.bpmn.instance.ConditionExpression;
import org.camunda.bpm.model.bpmn.instance.SequenceFlow;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaExecutionListener;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaInputParameter;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaScript;
import org.camunda.bpm.model.bpmn.instance.camunda.CamundaTaskListener;
import org.camunda.bpm.model.xml.instance.ModelElementInstance;
import org.camunda.spin.plugin.impl.SpinProcessEnginePlugin;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CamundaTest {
  private static ProcessEngineConfigurationImpl configuration;
  private static ProcessEngine camunda;

  public static final class Prices {
    public double gross(double net) {
      return net * 1.25;
    }
  }

  @BeforeAll
  static void start() {
    configuration = new StandaloneInMemProcessEngineConfiguration();
    configuration.getProcessEnginePlugins().add(new SpinProcessEnginePlugin());
    configuration.setBeans(Map.of("prices", new Prices()));
    configuration.setJavaSerializationFormatEnabled(true);
    configuration.setEnforceHistoryTimeToLive(false);
    configuration.setDmnEnabled(false);
    configuration.setCmmnEnabled(false);
    camunda = configuration.buildProcessEngine();
  }

  @AfterAll
  static void stop() {
    camunda.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " → ",
      quoteCharacter = '`',
      textBlock =
          """
          net * 2 | 0 → Integer 40
          sum = 0; for (var i = 0; i < sizes.length; i++) { sum += sizes[i] } sum / 4 → Double 1.5
          'customer/' + id → String customer/12345678
          id → Long 12345678
          execution.setVariable('x', net + 0.5); x + execution.getVariable('x') + 0.5 → Double 41.5
          execution.getCurrentActivityId() + ' ' + execution.businessKey → String script key
          execution.hasVariable('absent') || typeof absent != 'undefined' → Boolean false
          name.equals('Ada') && name.length() == 3 && !sizes.isEmpty() && sizes.contains(2) → Boolean true
          sizes.add(4); sizes[0] = 0; sizes → ArrayList [0, 2, 3, 4]
          customer.tier = 'gold'; customer.put('age', customer.age); customer → TreeMap {age=36, tier=gold}
          prices.gross(net + 1) → Double 26.25
          execution.getProcessEngineServices().getRuntimeService().getVariable(execution.id, 'name') → String Ada
          var list = new java.util.ArrayList(); list.add('a'); list → ArrayList [a]
          var Money = Java.type('java.math.BigDecimal'); new Money('1.10').add(new Money('2')) → BigDecimal 3.10
          new java.util.Date(0).before(new java.util.Date()) → Boolean true
          var Variables = Java.type('org.camunda.bpm.engine.variable.Variables'); execution.setVariable('t', Variables.longValue(5)); t → Long 5
          try { sizes.get(9) } catch (e) { e instanceof java.lang.IndexOutOfBoundsException } → Boolean true
          JSON.stringify({name: name, zip: JSON.parse(json).address.zip}) → String {"name":"Ada","zip":1234}
          S(json).prop('address').prop('zip').numberValue() → Integer 1234
          S(json).prop('tags').elements().get(1).stringValue() + S(json).prop('tags').elements().size() → String b2
          S(json).jsonPath('$.address.zip').numberValue() + ' ' + S(json).hasProp('none') → String 1234 false
          var node = S('{}'); node.prop('a', 'b').prop('n', 1).prop('yes', true); node → JacksonJsonNode {"a":"b","n":1,"yes":true}
          var tags = S(json).prop('tags'); tags.append('c'); tags.toString() → String ["a","b","c"]
          S(JSON.stringify([1, 2])).mapTo('java.util.ArrayList<java.lang.Integer>') → ArrayList [1, 2]
          S(xml).attr('id').value() + S(xml).childElement('item').textContent() → String 7pen
          S(xml).xPath('/order/item').element().name() → String item
          """)
  void aScriptTaskHasItsResult(String script, String expected) throws Exception {
    BpmnModelInstance model =
        process()
            .scriptTask("script")
            .scriptFormat("javascript")
            .scriptText(script)
            .camundaResultVariable("result")
            .userTask("wait")
            .done();
    BothEngines.assertGive(
        expected,
        "all",
        name -> {
          Object result = camunda.getRuntimeService().getVariable(run(name, model), "result");
          return result.getClass().getSimpleName() + " " + result;
        });
  }

  @Test
  void conditionsListenersAndMappingsRun() throws Exception {
    BpmnModelInstance model =
        process()
            .exclusiveGateway("choice")
            .sequenceFlowId("small")
            .userTask("automatic")
            .moveToNode("choice")
            .sequenceFlowId("large")
            .userTask("review")
            .camundaExecutionListenerClass("start", "")
            .camundaTaskListenerClass("create", "")
            .camundaInputParameter("label", "")
            .done();
    condition(model, "small", "net < 10");
    condition(model, "large", "net >= 10 && customer.age > 18");
    CamundaExecutionListener onStart = only(model, CamundaExecutionListener.class);
    onStart.removeAttributeNs(BpmnModelConstants.CAMUNDA_NS, "class");
    onStart.setCamundaScript(script(model, "execution.setVariable('event', execution.eventName)"));
    CamundaTaskListener onCreate = only(model, CamundaTaskListener.class);
    onCreate.removeAttributeNs(BpmnModelConstants.CAMUNDA_NS, "class");
    onCreate.setCamundaScript(
        script(model, "task.assignee = name; task.setPriority(net); task.name = event + label"));
    only(model, CamundaInputParameter.class).setValue(script(model, "name.toUpperCase()"));
    BothEngines.assertGive(
        "review Ada 20 startADA",
        "all",
        name -> {
          Task task = taskOf(run(name, model));
          return String.join(
              " ",
              task.getTaskDefinitionKey(),
              task.getAssignee(),
              "" + task.getPriority(),
              task.getName());
        });
  }

  @Test
  void aScriptThrowsABusinessError() throws Exception {
    BpmnModelInstance model =
        process()
            .scriptTask("script")
            .scriptFormat("javascript")
            .scriptText("throw new org.camunda.bpm.engine.delegate.BpmnError('late')")
            .userTask("usual")
            .moveToActivity("script")
            .boundaryEvent()
            .error("late")
            .userTask("handled")
            .done();
    BothEngines.assertGive(
        "handled", "all", name -> taskOf(run(name, model)).getTaskDefinitionKey());
  }

  private static StartEventBuilder process() {
    return Bpmn.createExecutableProcess("process").startEvent();
  }

  private static String run(String engineName, BpmnModelInstance model) {
    configuration.setScriptEngineNameJavaScript(engineName);
    camunda
        .getRepositoryService()
        .createDeployment()
        .addModelInstance("process.bpmn", model)
        .deploy();
    Map<String, Object> variables =
        Map.of(
            "net",
            20,
            "id",
            12345678L,
            "name",
            "Ada",
            "sizes",
            new ArrayList<>(List.of(1, 2, 3)),
            "customer",
            new TreeMap<>(Map.of("age", 36)),
            "json",
            "{\"address\": {\"zip\": 1234}, \"tags\": [\"a\", \"b\"]}",
            "xml",
            "<order id='7'><item>pen</item></order>");
    return camunda
        .getRuntimeService()
        .startProcessInstanceByKey("process", "key", variables)
        .getId();
  }

  private static Task taskOf(String instance) {
    return camunda.getTaskService().createTaskQuery().processInstanceId(instance).singleResult();
  }

  private static void condition(BpmnModelInstance model, String flow, String source) {
    ConditionExpression condition = model.newInstance(ConditionExpression.class);
    model.getDocument().registerNamespace("bpmn", BpmnModelConstants.BPMN20_NS);
    condition.setType("bpmn:tFormalExpression");
    condition.setLanguage("javascript");
    condition.setTextContent(source);
    model.<SequenceFlow>getModelElementById(flow).setConditionExpression(condition);
  }

  private static CamundaScript script(BpmnModelInstance model, String source) {
    CamundaScript script = model.newInstance(CamundaScript.class);
    script.setCamundaScriptFormat("javascript");
    script.setTextContent(source);
    return script;
  }

  private static <T extends ModelElementInstance> T only(BpmnModelInstance model, Class<T> type) {
    return model.getModelElementsByType(type).iterator().next();
  }
}
