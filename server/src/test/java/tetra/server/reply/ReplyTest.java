package tetra.server.reply;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import tetra.evaluator.result.Excerpt;
import tetra.evaluator.result.Outcome;
import tetra.evaluator.result.Value;
import tetra.parser.message.Catalogue;

class ReplyTest {
  private static Value printing(String text) {
    return sink -> sink.append(text);
  }

  @Test
  void aCutValueIsMarked() {
    Reply reply = Reply.of(Outcome.of(printing("12345")), new Excerpt("a", false), 3);
    assertThat(reply.toJson(new Catalogue()))
        .hasToString(
            "{\"status\":\"ok\",\"value\":\"123…\",\"output\":\"a\",\"truncated\":true,\"diagnostics\":[]}");
  }

  @Test
  void aProgramThatEndsItselfGivesItsStatusAndAnEmptyValue() {
    Outcome exited = new Outcome(Outcome.Status.OK, null, List.of(), 3);
    assertThat(Reply.of(exited, new Excerpt("", false), 3).toJson(new Catalogue()))
        .hasToString(
            "{\"status\":\"ok\",\"value\":\"\",\"exit\":3,\"output\":\"\",\"diagnostics\":[]}");
  }

  @Test
  void cancellationIsALimitAndARefusedEffectIsAFailure() {
    Map.of(Outcome.Status.CANCELLED, "limit", Outcome.Status.EFFECT_REFUSED, "failed")
        .forEach(
            (status, name) -> {
              Reply reply = new Reply(status, null, new Excerpt("", false), List.of());
              assertThat(reply.toJson(new Catalogue()).get("status").getAsString()).isEqualTo(name);
            });
  }

  @Test
  void aStatedResultMayDifferInLayoutOnly() {
    assertThat(StatedResult.matches(" (1,-2 ,\"a\\\" b\")", printing("(1, -2, \"a\\\" b\")")))
        .isTrue();
    assertThat(StatedResult.matches("\"ab\"", printing("\"a b\""))).isFalse();
    assertThat(StatedResult.matches("1 2", printing("12"))).isFalse();
    assertThat(StatedResult.matches("8", printing("8.0"))).isFalse();
  }
}
